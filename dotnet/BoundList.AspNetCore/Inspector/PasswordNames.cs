using System.Collections.Concurrent;

namespace BoundList.Inspector;

/// <summary>The names of the properties that some view has drawn with <c>type="password"</c>.</summary>
internal sealed class PasswordNames
{
    private readonly ConcurrentDictionary<string, bool> names = new();

    public IEnumerable<string> All => names.Keys;

    public void Add(string name) => names.TryAdd(name, true);
}

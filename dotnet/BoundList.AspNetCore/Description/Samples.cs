using System.Collections;
using System.Reflection;

namespace BoundList.Description;

/// <summary>One value from two new instances. Where they differ, as DateTime.Now does, it is unknown.</summary>
internal sealed record Samples(object? First, object? Second)
{
    public Samples Read(PropertyInfo property) => new(Values.Read(property, First), Values.Read(property, Second));

    public IEnumerable<Samples> Items => ((IEnumerable)First!).Cast<object?>()
        .Zip(((IEnumerable)Second!).Cast<object?>(), (first, second) => new Samples(first, second));
}

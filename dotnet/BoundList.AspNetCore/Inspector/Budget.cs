namespace BoundList.Inspector;

/// <summary>Bounds the size of one part of a recorded post.</summary>
internal sealed class Budget
{
    /// <summary>What each value costs beyond its own characters.</summary>
    private const int Overhead = 20;

    private long characters = 250_000;

    /// <summary>Whether something had to be left out.</summary>
    public bool IsExceeded => characters < 0;

    public bool TryTake(int length)
    {
        characters -= length + Overhead;
        return !IsExceeded;
    }
}

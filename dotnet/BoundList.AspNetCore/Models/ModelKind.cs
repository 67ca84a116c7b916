namespace BoundList.Models;

/// <summary>How a model is posted.</summary>
internal enum ModelKind
{
    /// <summary>Under one name: a text, a number, a date, or uploaded files.</summary>
    Value,

    /// <summary>Property by property.</summary>
    Object,

    /// <summary>Row by row.</summary>
    List,

    /// <summary>As pairs of a key and a value.</summary>
    Dictionary,

    /// <summary>Not at all: a service, a delegate, the options of a select.</summary>
    NotPosted,
}

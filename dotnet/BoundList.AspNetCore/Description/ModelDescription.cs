using BoundList.Description;

namespace BoundList;

/// <summary>Describes a view model for <c>&lt;bound-inspector&gt;</c> and <c>bind()</c>.</summary>
public sealed class ModelDescription
{
    /// <summary>Returns JSON that is safe in a script element. It runs the model's constructors and getters.</summary>
    /// <typeparam name="TModel">The type that the form is bound to.</typeparam>
    public static string Json<TModel>() => Json(typeof(TModel));

    /// <inheritdoc cref="Json{TModel}" path="/summary"/>
    /// <param name="model">The type that the form is bound to.</param>
    public static string Json(Type model) => DescriptionWriter.Write(model);
}

using System.Reflection;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Rendering;

/// <summary>Makes the object that the binder would start from, whose values a new row shows.</summary>
internal static class Blanks
{
    /// <summary>Null if the type cannot be created. Fields can still be drawn for that.</summary>
    public static object? Create(ModelMetadata metadata)
    {
        var type = metadata.UnderlyingOrModelType;
        if (type.IsValueType)
        {
            return metadata.IsNullableValueType && !metadata.IsComplexType ? null : Activator.CreateInstance(type);
        }

        if (type.IsAbstract || !metadata.IsComplexType)
        {
            return null;
        }

        return metadata.BoundConstructor is null
            ? type.GetConstructor(Type.EmptyTypes)?.Invoke(null)
            : CreateRecord(type.GetConstructors()[0]);
    }

    /// <summary>Whether a property starts differently in each new object, as with <c>Guid.NewGuid()</c>.</summary>
    public static bool Varies(ModelMetadata property) =>
        Create(property.ContainerMetadata!) is { } first && Create(property.ContainerMetadata!) is { } second
        && !Equals(property.PropertyGetter!(first), property.PropertyGetter!(second));

    private static object? CreateRecord(ConstructorInfo constructor)
    {
        try
        {
            return constructor.Invoke([.. constructor.GetParameters().Select(DefaultOf)]);
        }
        catch (TargetInvocationException)
        {
            // The record refuses the null that stands for a parameter without a default.
            return null;
        }
    }

    private static object? DefaultOf(ParameterInfo parameter) => parameter.HasDefaultValue ? Type.Missing : null;
}

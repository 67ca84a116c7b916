using BoundList.Models;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace BoundList.Binding;

/// <summary>Estimates how many values a form posts when each of its lists has its Max rows.</summary>
internal sealed class FormSize
{
    /// <summary>Each type is measured once, which also ends cycles.</summary>
    private readonly Dictionary<Type, Count> measuredTypes = [];
    private readonly HashSet<Type> rowTypes = [];

    public FormSize(IEnumerable<ModelMetadata> models)
    {
        var total = Sum(models);
        Values = total.InBoundedLists > 0 ? total.All : 0;
    }

    /// <summary>0 if no list has a Max. It is a double because nested lists multiply.</summary>
    public double Values { get; }

    /// <summary>Whether the form holds an object or rows of this type.</summary>
    public bool Includes(Type type) => measuredTypes.ContainsKey(type) || rowTypes.Contains(type);

    private Count Sum(IEnumerable<ModelMetadata> models)
    {
        var counts = models.Select(Measure).ToList();
        return new Count(counts.Sum(count => count.All), counts.Sum(count => count.InBoundedLists));
    }

    private Count Measure(ModelMetadata model) => model.Kind() switch
    {
        ModelKind.Value => new Count(ValuesOfField(model), 0),
        ModelKind.Object => Once(model.ModelType, () => Sum(model.Properties.Where(each => each.IsBoundFromForm()))),
        ModelKind.List => MeasureList(model),
        _ => default,
    };

    private Count MeasureList(ModelMetadata list)
    {
        var element = list.ElementMetadata!;
        rowTypes.Add(element.ModelType);
        var row = element.IsEnumerableType ? Once(element.ModelType, () => Measure(element)) : Measure(element);
        if (RowRules.Of(list) is not { HasMax: true } rules)
        {
            // Such a list gets no room, except for the lists with a Max in one of its rows.
            return new Count(row.InBoundedLists, row.InBoundedLists);
        }

        // Every saved row may be deleted and replaced, and each row may post an .Index.
        var rows = rules.DeleteField is null ? rules.Max : 2.0 * rules.Max;
        var values = rows * (row.All + 1);
        return new Count(values, values);
    }

    private Count Once(Type type, Func<Count> measure)
    {
        if (measuredTypes.TryAdd(type, default))
        {
            measuredTypes[type] = measure();
        }

        return measuredTypes[type];
    }

    /// <summary>A checkbox also posts a hidden <c>false</c>, and a number or date an <c>__Invariant</c>.</summary>
    private static int ValuesOfField(ModelMetadata field)
    {
        if (field.IsFlagsEnum)
        {
            return field.EnumNamesAndValues!.Count + 1;
        }

        return field.ModelType == typeof(string) ? 1 : 2;
    }

    private readonly record struct Count(double All, double InBoundedLists);
}

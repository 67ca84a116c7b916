using System.ComponentModel.DataAnnotations;
using System.Reflection;
using static BoundList.Description.JsonFields;
using Fields = System.Collections.Generic.Dictionary<string, object?>;

namespace BoundList.Description;

/// <summary>Describes a class: its constructors, its properties, and the members that a server does not see.</summary>
internal sealed class ClassDescriber(TypeCatalog catalog, MemberDescriber members, Notes notes)
{
    public Fields Class(Type type)
    {
        var (attributes, report) = (Attribute.GetCustomAttributes(type), notes.Reporter(catalog.NameOf(type), null));
        var endpoint = Endpoints.KindOf(type);
        // The attributes of a page or a controller are filters, and not rules.
        var unknownRules = endpoint is null ? Attributes.UnknownRules(attributes, report) : null;
        var constructors = type.IsAbstract ? [] : type.GetConstructors();
        // A server calls the constructor without parameters, or else the only one.
        var called = constructors is [var only] ? only : Array.Find(constructors, each => each.GetParameters() is []);
        var samples = called is null ? null : new Samples(Values.Create(called), Values.Create(called));
        var filled = (called?.GetParameters() ?? []).Select(each => each.Name)
            .ToHashSet(StringComparer.OrdinalIgnoreCase);

        var unseen = type.GetFields(BindingFlags.Public | BindingFlags.Instance)
            .Select(field => new { name = field.Name, reason = "field" })
            .Concat(Types.Properties(type).Where(property => !Types.IsVisible(property))
                .Select(property => new { name = property.Name, reason = "not-public" }));
        return Node(new
        {
            @struct = Flag(type.IsValueType),
            record = Flag(type.GetMethod("PrintMembers", BindingFlags.NonPublic | BindingFlags.Instance) is not null),
            @abstract = Flag(type.IsAbstract),
            constructors = endpoint is not null ? [Node(new { parameters = Array.Empty<Fields>() })]
                : constructors.Select(each => Constructor(each, isFilled: constructors.Length == 1)).ToList(),
            properties = Types.Properties(type).Where(Types.IsVisible)
                .Select(each => members.Property(each, filled.Contains(each.Name) ? null : samples)).ToList(),
            unseen = Some(unseen),
            bind = Attributes.Filter(attributes),
            bindName = Attributes.BindName(attributes),
            validatable = Flag(type.IsAssignableTo(typeof(IValidatableObject))),
            enumerates = Types.ItemOf(type, typeof(IEnumerable<>)) is { } item ? catalog.Reference(item, report) : null,
            unknownRules,
            endpoint,
            handlers = endpoint is null ? null : Endpoints.Handlers(type, members),
        });
    }

    private Fields Constructor(ConstructorInfo constructor, bool isFilled)
    {
        static Fields Named(ParameterInfo each) => Node(new
        {
            name = each.Name,
            type = new { kind = "unknown", name = Types.Name(Types.Unwrap(each.ParameterType)) },
        });
        var parameters = constructor.GetParameters().Select(each => isFilled ? members.Parameter(each) : Named(each));
        return Node(new { parameters = parameters.ToList() });
    }
}

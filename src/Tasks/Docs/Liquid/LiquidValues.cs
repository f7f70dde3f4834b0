using System.Collections;
using System.Globalization;
using System.Text.Encodings.Web;
using AnsibleDoc.Ansible;
using AnsibleDoc.Docs.Model;
using AnsibleDoc.Docs.Prose;
using AnsibleDoc.Text;
using AnsibleDoc.Yaml;
using Fluid;
using Fluid.Values;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>Hands the model to Fluid without reflection, and takes Fluid's values back.</summary>
internal static class LiquidValues
{
    public static FluidValue From(object? value) =>
        value switch
        {
            null => NilValue.Instance,
            string text => StringValue.Create(text),
            bool flag => BooleanValue.Create(flag),
            int number => NumberValue.Create(number),
            RichText prose => new Description(prose),
            ITemplateObject members => new Members(members),
            YamlMapping mapping => new Members(new MappingMembers(mapping)),
            YamlSequence sequence => From(sequence.Items),
            YamlScalar scalar => FromScalar(scalar),
            _ => FromList((IEnumerable)value),
        };

    /// <summary>The model's own object behind a value, or the value as plain data.</summary>
    public static object? ToModel(FluidValue value, TemplateContext context) =>
        value switch
        {
            Description description => description.RichText,
            Members members => members.Source is MappingMembers data ? data.Mapping : members.Source,
            ArrayValue array => array.Values.Select(item => ToModel(item, context)).ToList(),
            { Type: FluidValues.Boolean } => value.ToBooleanValue(context),
            { Type: FluidValues.Number } when value.ToStringValue(context) is var digits => new YamlScalar(
                digits,
                digits.Contains('.') ? ScalarKind.Float : ScalarKind.Int
            ),
            _ => value.IsNil() ? null : value.ToStringValue(context),
        };

    private static FluidValue FromScalar(YamlScalar scalar) =>
        scalar.Kind switch
        {
            ScalarKind.Null => NilValue.Instance,
            ScalarKind.Bool => BooleanValue.Create(scalar.BoolValue),

            // A number such as 0644 stays text, since it would be printed as 420.
            ScalarKind.Int
            or ScalarKind.Float
                when decimal.TryParse(scalar.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                    && number.ToString(CultureInfo.InvariantCulture) == scalar.Text => NumberValue.Create(number),
            _ => StringValue.Create(scalar.Text),
        };

    private static ArrayValue FromList(IEnumerable items)
    {
        if (items is ICollection { Count: 0 })
        {
            return ArrayValue.Empty;
        }

        var values = new List<FluidValue>();
        foreach (var item in items)
        {
            values.Add(From(item));
        }

        return ArrayValue.Create(values);
    }

    /// <summary>An object of the model, which refuses unknown names, or a mapping of the user's data, where an absent key is nil.</summary>
    internal sealed class Members(ITemplateObject source, bool isRoot = false) : FluidValue
    {
        public ITemplateObject Source => source;

        public override FluidValues Type => FluidValues.Dictionary;

        private bool IsOpen => source is MappingMembers or TemplateMap { IsOpen: true };

        public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) =>
            source.TryGet(name, out var value) ? From(value)
            : IsOpen ? (name == "size" ? NumberValue.Create(source.Names.Count()) : NilValue.Instance)
            : isRoot && context.LocalScope.Properties.Contains(name) ? NilValue.Instance
            : throw new UnknownNameException(
                name,
                $"The template's model has no '{name}'.{Spelling.DidYouMean(name, source.Names)} The names here are: {string.Join(", ", source.Names)}."
            );

        public override ValueTask<FluidValue> GetIndexAsync(FluidValue index, TemplateContext context) =>
            GetValueAsync(index.ToStringValue(context), context);

        public override ValueTask<bool> ContainsAsync(FluidValue value, TemplateContext context) =>
            new(source.TryGet(value.ToStringValue(context), out _));

        public override IAsyncEnumerable<FluidValue> EnumerateAsync(TemplateContext context) =>
            FromList(source.Names.Select(name => new[] { name, source.TryGet(name, out var value) ? value : null }))
                .EnumerateAsync(context);

        public override bool Equals(FluidValue other) =>
            other is Members members ? members.Source == source
            : other.Type is FluidValues.Empty or FluidValues.Blank ? !source.Names.Any()
            : source.Text is { } text && StringValue.Create(text).Equals(other);

        public override bool ToBooleanValue(TemplateContext context) => true;

        public override decimal ToNumberValue(TemplateContext context) => source.Names.Count();

        public override string ToStringValue(TemplateContext context) =>
            source.Text is { } text ? text : PythonValues.Text(ModelValues.ToData(ToModel(this, context)));

        public override object ToObjectValue(TemplateContext context) => this;

        public override ValueTask WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context) =>
            StringValue.Create(ToStringValue(context)).WriteToAsync(output, encoder, context);
    }

    /// <summary>A string to Liquid, and to our filters the description with its entry point.</summary>
    private sealed class Description(RichText prose) : FluidValue
    {
        public RichText RichText => prose;

        public override FluidValues Type => FluidValues.String;

        private FluidValue Text => StringValue.Create(prose.Text);

        public override ValueTask<FluidValue> GetValueAsync(string name, TemplateContext context) => Text.GetValueAsync(name, context);

        public override ValueTask<bool> ContainsAsync(FluidValue value, TemplateContext context) => Text.ContainsAsync(value, context);

        public override IAsyncEnumerable<FluidValue> EnumerateAsync(TemplateContext context) => Text.EnumerateAsync(context);

        public override bool Equals(FluidValue other) =>
            other is Description description ? description.RichText.Text == prose.Text : Text.Equals(other);

        public override bool ToBooleanValue(TemplateContext context) => true;

        public override decimal ToNumberValue(TemplateContext context) => Text.ToNumberValue(context);

        public override string ToStringValue(TemplateContext context) => prose.Text;

        public override object ToObjectValue(TemplateContext context) => prose.Text;

        public override ValueTask WriteToAsync(IFluidOutput output, TextEncoder encoder, TemplateContext context) =>
            Text.WriteToAsync(output, encoder, context);
    }

    private sealed class MappingMembers(YamlMapping mapping) : ITemplateObject
    {
        public YamlMapping Mapping => mapping;

        public IEnumerable<string> Names => mapping.Entries.Select(entry => entry.Name);

        public bool TryGet(string name, out object? value) =>
            (value = mapping[name] ?? mapping.Entries.FirstOrDefault(entry => entry.Name == name)?.Value) is not null;
    }
}

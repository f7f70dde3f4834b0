using AnsibleDoc.Docs.Pages;
using Fluid;
using Fluid.Values;

namespace AnsibleDoc.Docs.Liquid;

/// <summary>Hands our filters to Fluid.</summary>
internal static class LiquidFilters
{
    public static void AddTo(FilterCollection filters)
    {
        foreach (var filter in PageFilters.All)
        {
            filters.AddFilter(
                filter.Name,
                (input, arguments, context) => StringValue.Create(filter.Apply(new Call(input, arguments, context)), !filter.IsEscaped)
            );
        }
    }

    private sealed class Call(FluidValue input, FilterArguments arguments, TemplateContext context) : IFilterCall
    {
        public Page Page { get; } = TemplateRun.Of(context).Page;

        public string Text => input.ToStringValue(context);

        public object? Model => LiquidValues.ToModel(input, context);

        public IEnumerable<string> Items => input is ArrayValue array ? array.Values.Select(item => item.ToStringValue(context)) : [Text];

        public string Argument(int index) => arguments.At(index).ToStringValue(context);

        public int Number(int index) => (int)Math.Clamp(arguments.At(index).ToNumberValue(context), 0, 100);
    }
}

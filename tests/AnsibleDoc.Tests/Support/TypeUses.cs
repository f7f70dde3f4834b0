using System.Reflection;
using System.Reflection.Emit;

namespace AnsibleDoc.Tests.Support;

/// <summary>The types that a type names in its members and its compiled code. Usings cannot tell: a subfolder sees its parent without one.</summary>
internal static class TypeUses
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly | BindingFlags.Instance | BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private static readonly Dictionary<short, OperandType> Operands = typeof(OpCodes)
        .GetFields()
        .Select(field => (OpCode)field.GetValue(null))
        .ToDictionary(code => code.Value, code => code.OperandType);

    public static IEnumerable<Type> Of(Type type)
    {
        var members = type.GetMembers(Declared).Where(member => member is not Type).ToList();
        var used = members.Concat(members.OfType<MethodBase>().SelectMany(InBody));
        return used.SelectMany(InSignature).Concat(type.GetInterfaces()).Append(type.BaseType).SelectMany(WithParts).Distinct();
    }

    private static IEnumerable<Type> InSignature(MemberInfo member) =>
        member switch
        {
            Type type => [type],
            FieldInfo field => [field.DeclaringType, field.FieldType],
            MethodInfo method => [method.DeclaringType, method.ReturnType, .. method.GetGenericArguments(), .. ParametersOf(method)],
            ConstructorInfo constructor => [constructor.DeclaringType, .. ParametersOf(constructor)],
            _ => [],
        };

    private static IEnumerable<Type> ParametersOf(MethodBase method) => method.GetParameters().Select(parameter => parameter.ParameterType);

    private static IEnumerable<Type> WithParts(Type type) =>
        type is null || type.IsGenericParameter ? []
        : type.HasElementType ? WithParts(type.GetElementType())
        : [type, .. type.GenericTypeArguments.SelectMany(WithParts)];

    private static IEnumerable<MemberInfo> InBody(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        for (var at = 0; at < code.Length;)
        {
            var operand = Operands[code[at] == 0xFE ? (short)(code[at++] << 8 | code[at++]) : code[at++]];
            if (operand is OperandType.InlineField or OperandType.InlineMethod or OperandType.InlineTok or OperandType.InlineType)
            {
                var token = BitConverter.ToInt32(code, at);
                yield return method.Module.ResolveMember(token, method.DeclaringType.GetGenericArguments(), methodArguments);
            }

            at += operand switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
                OperandType.InlineVar => 2,
                OperandType.InlineI8 or OperandType.InlineR => 8,
                OperandType.InlineSwitch => 4 + (4 * BitConverter.ToInt32(code, at)),
                _ => 4,
            };
        }
    }
}

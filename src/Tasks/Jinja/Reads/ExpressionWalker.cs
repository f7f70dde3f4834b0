using AnsibleDoc.Jinja.Syntax;
using AnsibleDoc.Yaml;

namespace AnsibleDoc.Jinja.Reads;

/// <summary>Walks an expression from the top, handing each operand what its parent does with it.</summary>
internal sealed class ExpressionWalker(JinjaScan scan)
{
    public void VisitAll(IEnumerable<Expr> values, Demand demand, WalkContext context)
    {
        foreach (var value in values)
        {
            Visit(value, demand, context);
        }
    }

    /// <summary>Visits values that are stored or passed without being looked at, which an undefined one survives.</summary>
    public void HandOn(IEnumerable<Expr> values, WalkContext context, bool isMacroCall = false)
    {
        foreach (var value in values)
        {
            if (value is ListExpr or DictExpr)
            {
                HandOn(value is DictExpr dict ? dict.Keys.Concat(dict.Values) : ((ListExpr)value).Items, context);
                continue;
            }

            Visit(
                value,
                value is NameExpr && isMacroCall ? Demand.For(Use.HandedOn) : Demand.Plain,
                value is NameExpr or AccessExpr && context.Condition is null ? context with { Condition = Condition.HandedOn } : context
            );
        }
    }

    public void Visit(Expr value, Demand demand, WalkContext context)
    {
        switch (value)
        {
            case NameExpr name when name.Name != "self" && !context.Scope.TryUse(name.Name, demand.Usage):
                scan.Reads.Add(new NameRead(name.Name, name, demand, context.Condition, context.Proves(name)));
                break;
            case ListExpr list:
                VisitAll(list.Items, demand.Usage.Has(Use.Sifted) ? new Demand(Usage.None, MayBeUndefined: true) : Demand.Plain, context);
                break;
            case DictExpr dict:
                VisitAll(dict.Keys.Concat(dict.Values), Demand.Plain, context);
                break;
            case SliceExpr slice:
                VisitAll(slice.Bounds, Demand.For(Use.Int), context);
                break;
            case AccessExpr access:
                VisitAccess(access, demand, context);
                break;
            case CallExpr call:
                VisitCall(call, demand, context);
                break;
            case FilterExpr filter:
                VisitFilter(filter, demand, context);
                break;
            case TestExpr test:
                scan.Tests.Add(test);
                var tested = Operations.DemandOfTest(test.Name);

                // An empty fallback does not help a test that refuses the empty string.
                var isStillNeeded =
                    tested.Usage.Has(Use.NotEmpty)
                    && test.Input is FilterExpr { Name: "default" } guard
                    && Proofs.IsEmpty(Proofs.FallbackOf(guard));
                Visit(isStillNeeded ? ((FilterExpr)test.Input).Input : test.Input, tested, context);
                VisitArguments(test.Arguments, Demand.Plain, context);
                break;
            case UnaryExpr unary:
                Visit(unary.Operand, Demand.For(unary.Operator == "not" ? Use.Condition : Use.NotNull), context);
                break;
            case BinaryExpr binary:
                VisitBinary(binary, demand, context);
                break;
            case ConditionalExpr { Test: TestExpr { Name: "defined", Input: NameExpr asked }, Then: NameExpr used, Else: { } fallback }
                when asked.Name == used.Name:
                // "x if x is defined else y" is the long way to write "x | default(y)".
                VisitFilter(new FilterExpr(used, "default", [new Argument(null, fallback)]), demand, context);
                break;
            case ConditionalExpr choice:
                Visit(choice.Test, Demand.Tested, context);
                Visit(choice.Then, demand, context.Under(choice.Test));
                VisitAll(choice.Else is null ? [] : [choice.Else], demand, context.Under(choice.Test, holds: false));
                break;
        }
    }

    private static bool IsVariableTable(Expr value) =>
        value
            is NameExpr { Name: "vars" }
                or AccessExpr { Target: NameExpr { Name: "hostvars" }, Key: NameExpr { Name: "inventory_hostname" } };

    private static bool IsTextOrOmit(Expr? value) => value is NameExpr { Name: "omit" } or LiteralExpr { Value.Kind: ScalarKind.String };

    private void VisitArguments(IReadOnlyList<Argument> arguments, Demand demand, WalkContext context)
    {
        for (var index = 0; index < arguments.Count; index++)
        {
            Visit(arguments[index].Value, demand, context);
        }
    }

    private void ReadByName(Expr name, Demand demand, WalkContext context)
    {
        if (name is LiteralExpr { Value.Kind: ScalarKind.String } literal)
        {
            scan.Reads.Add(
                new NameRead(literal.Value.Text, name, demand, context.Condition, context.Proves(new NameExpr(literal.Value.Text)))
            );
        }
        else
        {
            scan.ComputedReads.Add(new ComputedRead(name, IsPattern: false, demand, context.Condition));
        }
    }

    private void VisitAccess(AccessExpr access, Demand demand, WalkContext context)
    {
        Visit(access.Key, Demand.Plain, context);
        if (IsVariableTable(access.Target))
        {
            ReadByName(access.Key, demand, context);
            Visit(access.Target, new Demand(Usage.None, MayBeUndefined: true), context);
            return;
        }

        var isGuarded = demand.MayBeUndefined || context.Proves(access);
        if (!isGuarded && access.Key is not SliceExpr)
        {
            scan.Accesses.Add(access);
        }

        var usage =
            access.KeyName is { } key ? new Usage(isGuarded ? Use.MaybeDict : Use.Dict, [key])
            : access.Key is LiteralExpr ? Usage.As(Use.Iterated, demand.Usage)
            : Usage.As(access.Key is SliceExpr && demand.Usage.Has(Use.Text | Use.ComparedWithText) ? Use.Text : Use.Iterated);

        // Ansible lets a chain of keys run off an undefined value; only the end of the chain has to be caught.
        Visit(access.Target, new Demand(usage, demand.MayBeUndefined), context);
    }

    private void VisitCall(CallExpr call, Demand demand, WalkContext context)
    {
        if (call.Target is AccessExpr { KeyName: { } method } member)
        {
            if (method == "get" && IsVariableTable(member.Target) && call.Arguments.Count > 0)
            {
                ReadByName(
                    call.Arguments[0].Value,
                    demand with
                    {
                        MayBeUndefined = true,
                        Fallback = call.Arguments.ElementAtOrDefault(1)?.Value,
                    },
                    context
                );
            }

            Visit(member.Target, new Demand(Operations.UsageOfMethod(method, call.Arguments)), context);
        }
        else
        {
            Visit(call.Target, Demand.Plain, context);
        }

        if (call is { Target: NameExpr { Name: "lookup" or "query" or "q" }, Arguments.Count: > 0 })
        {
            VisitLookup(call, demand, context);
            return;
        }

        if (call.Target is NameExpr { Name: "undef" } && !demand.MayBeUndefined)
        {
            scan.Undefs.Add(call);
        }

        // A function that the template defines or imports is a macro.
        if (
            (call.Target is AccessExpr imported ? imported.Target : call.Target) is NameExpr function
            && context.Scope.TryUse(function.Name, Usage.None)
        )
        {
            HandOn(call.Arguments.Select(argument => argument.Value), context, isMacroCall: true);
            return;
        }

        VisitArguments(
            call.Arguments,
            call.Target is NameExpr { Name: "range" } ? Demand.For(Use.Int | Use.NotNull) : Demand.Plain,
            context
        );
    }

    private void VisitLookup(CallExpr call, Demand demand, WalkContext context)
    {
        var name = call.Arguments[0].Value is LiteralExpr literal ? PluginNames.Short(literal.Value.Text) : null;
        scan.Lookups.Add(new LookupCall(name, call));
        Expr? Named(string key) => call.Arguments.FirstOrDefault(argument => argument.Name == key)?.Value;
        var ignoresErrors = Named("errors") is LiteralExpr { Value.Text: "ignore" or "warn" };
        foreach (var term in call.Arguments.Skip(1).Where(argument => argument.Name is null or "*").Select(argument => argument.Value))
        {
            if (name == "vars")
            {
                ReadByName(
                    term,
                    demand with
                    {
                        MayBeUndefined = Named("default") is not null || ignoresErrors,
                        Fallback = Named("default"),
                    },
                    context
                );
            }
            else if (name == "varnames")
            {
                scan.ComputedReads.Add(
                    new ComputedRead(term, IsPattern: true, new Demand(Usage.None, MayBeUndefined: true), context.Condition)
                );
            }
            else if (name == "template")
            {
                scan.Templates.Add(
                    new TemplateUse(
                        term,
                        SeesVariables: true,
                        context.Condition is null && !ignoresErrors,
                        Operations.KeysOf(Named("template_vars"))
                    )
                );
            }
        }

        VisitArguments(call.Arguments, new Demand(Operations.UsageOfLookup(name, demand.Usage)), context);
    }

    private void VisitFilter(FilterExpr filter, Demand demand, WalkContext context)
    {
        if (filter.Name == "default")
        {
            var fallback = Proofs.FallbackOf(filter);
            var kinds =
                (demand.Usage.Kinds & ~(Use.NotNull | Use.Inspected))
                | (filter.Arguments.Count > 1 && IsTextOrOmit(fallback) && !demand.Usage.Has(Use.Condition) ? Use.PrintedIfTrue : Use.None);
            Visit(
                filter.Input,
                demand with
                {
                    MayBeUndefined = true,
                    Fallback = fallback,
                    IsPrinted = false,
                    Usage = demand.Usage with { Kinds = kinds },
                },
                context
            );

            // A literal reads nothing, so it needs no condition.
            if (filter.Arguments is not ([] or [{ Value: LiteralExpr }]))
            {
                var isMissing = new TestExpr(filter.Input, "defined", []) { Start = filter.Input.Start, End = filter.Input.End };
                VisitArguments(filter.Arguments, demand, context.Under(isMissing, holds: false));
            }

            return;
        }

        scan.Filters.Add(filter);
        if (filter.Name is "first" or "last" or "random" or "min" or "max" && !demand.MayBeUndefined)
        {
            var first = new AccessExpr(filter.Input, new LiteralExpr(YamlScalar.Of(0))) { Start = filter.Start, End = filter.End };
            scan.Accesses.AddRange(context.Proves(first) ? [] : [first]);
        }

        var input = Operations.DemandOfFilter(filter, demand);
        Visit(filter.Input, input, context);

        // An undefined argument fails only if the filter picks it.
        VisitArguments(
            filter.Arguments,
            Operations.CombinesLikeValues(filter.Name) ? input : Demand.Plain,
            filter.Name == "ternary" ? context.Under(null) : context
        );
    }

    private void VisitBinary(BinaryExpr binary, Demand demand, WalkContext context)
    {
        if (binary.Operator is "and" or "or")
        {
            Visit(
                binary.Left,
                Demand.For(binary.Operator == "or" && IsTextOrOmit(binary.Right) ? Use.Condition | Use.PrintedIfTrue : Use.Condition),
                context
            );
            Visit(binary.Right, Demand.Tested, context.Under(binary.Left, holds: binary.Operator == "and"));
            return;
        }

        if (binary.Operator == "in" && IsVariableTable(binary.Right))
        {
            ReadByName(binary.Left, new Demand(Usage.None, MayBeUndefined: true), context);
        }

        Visit(binary.Left, Operations.DemandOfOperand(binary, binary.Right, demand), context);
        Visit(
            binary.Right,
            binary.Operator == "in" ? Demand.For(Use.NotNull) : Operations.DemandOfOperand(binary, binary.Left, demand),
            context
        );
    }
}

using System.Text.RegularExpressions;

namespace AnsibleDoc.Tests.Jinja;

/// <summary>Makes templates from a grammar whose expressions have types, so that most of them render. <c>$name</c> stands for a rule.</summary>
internal sealed partial class TemplateGenerator(Random random)
{
    private const string Opening =
        "{% set ns = namespace(v=0) %}{% set x = 1 %}{% macro m(a, b='-') %}{{ a }}{{ b }}{{ caller() if caller is defined }}{% endmacro %}";

    // The first list of a rule holds its leaves. Choices are set apart by semicolons.
    private static readonly Dictionary<string, (string Leaves, string Branches)> Rules = new()
    {
        ["int"] = (
            "0;1;2;3;-4;17;count;ns.v",
            "($int + $int);($int - $int);($int * $int);($int // 3);($int % -5);($int ** 2);($list | length);($text | length);($float | int);($ints | sum);($int | abs);$text.count('e');$text.find('l');($text | wordcount)"
        ),
        ["float"] = (
            "0.5;ratio;1e-5;1e17;-0.125;2.675",
            "($int / 7);($float * $float);($float + $int);($float // 0.3);($float % 0.7);($float | round($small));($int | float);($float | round(1, 'floor'))"
        ),
        ["small"] = ("0;1;2;3;-1", "-2;5"),
        ["text"] = (
            "word;phrase;lines;'';'a_b c';\"it's <é>\"",
            "($any ~ $any);($text + $text);($text * 2);$text[$small:];$text[:$small];$text[::-1];($text | $textFilter);$text.$textMethod;($list | join($text));($any | string);($any | tojson);($any | pprint)"
                + ";('%s|%5d|%.2f|%g' % ($any, $int, $float, $float));'{}:{:>4}:{:.3e}'.format($any, $int, $float);m($any);(missing | default($text));($text if $flag else $text)"
        ),
        ["textFilter"] = (
            "upper;lower;title;capitalize;trim;e;safe;striptags;urlencode",
            "indent($small);center(9);truncate(9);wordwrap(7);replace('e', $text);forceescape"
        ),
        ["textMethod"] = ("strip();title();upper();lstrip('Ht')", "replace('l', 'L', 1);rjust(8);zfill(7);center(8)"),
        ["ints"] = (
            "numbers;empty;[5];sizes.values() | list",
            "[$int, $int];($ints + $ints);($ints)[$small:];($ints | sort(reverse=$flag));($ints | unique | list);($ints | select('odd') | list);($ints | reject('lt', $int) | list);(range($small) | list);($ints | reverse | list)"
        ),
        ["texts"] = (
            "words;sizes | list",
            "[$text, $text];$text.split();$text.split('e');$text.splitlines();($texts | sort);($texts | map('upper') | list);($texts | unique | list)"
        ),
        ["list"] = (
            "numbers;words;users",
            "$ints;$texts;[$any, $any];($any, $any);($list | batch(2) | list);($list | slice(2) | list);($dict | dictsort);($dict.items() | list)"
        ),
        ["dict"] = ("sizes;{};users[1]", "{'k': $any, 'a': $any};dict(z=$any)"),
        ["flag"] = (
            "on;off;true;missing is defined",
            "($int < $int <= $int);($any == $any);($text < $text);($ints >= $ints);($any in $list);($text not in $text);(not $any);($flag and $flag);($flag or $flag);($any is $test)"
        ),
        ["test"] = ("string;number;mapping;none;iterable;sequence", "integer;float;boolean;defined;escaped"),
        ["any"] = (
            "nothing;x;count;word",
            "$int;$float;$text;$list;$dict;$flag;($any or $any);($any and $any);($list | first | default(none))"
        ),
        ["gap"] = ("; ;\n;\n  ;t; u\n", "\n\n;\t;<&>\n "),
        ["open"] = ("{%;{%;{%-", "{%;{%+"),
        ["close"] = ("%};%};-%}", "%};+%}"),
        ["body"] = (
            "$gap;{{ x }};{{- word }}$gap;$gap{# c #}$gap",
            "$body$gap$body;{{ $any }};{{ $any -}}$gap;{{ missing }};$gap$open set x = $any $close$gap;{% set ns.v = $int %}"
                + ";$gap$open if $any $close$body$open elif $flag $close$body$open else $close$body$open endif $close$gap"
                + ";$gap$open for x in ($list) if $flag $close{{ loop.index }}{{ loop.last }}$body$open else $close$body$open endfor $close$gap"
                + ";$open for k, x in $dict.items() $close{{ k }}$body$open endfor $close;$open with x = $any $close$body$open endwith $close"
                + ";$open set x $close$body$open endset $close;$open filter upper $close$body$open endfilter $close;$open call m($any) $close$body$open endcall $close"
                + ";$gap$open raw %}$gap{{ r }}$gap$open endraw $close$gap;$open include 'part' $close$gap"
        ),
    };

    public JinjaCase Next() => new(Opening + Expand("$body{{ $any }}$body", depth: 5), Flip(2), Flip(2), Flip(4), Flip(5), Flip(2));

    private bool Flip(int odds) => random.Next(odds) == 0;

    private string Expand(string text, int depth) =>
        RuleName()
            .Replace(
                text,
                name =>
                {
                    var (leaves, branches) = Rules[name.Groups[1].Value];
                    var choices = (depth <= 0 || Flip(4) ? leaves : branches).Split(';');
                    return Expand(choices[random.Next(choices.Length)], depth - 1);
                }
            );

    [GeneratedRegex(@"\$([a-zA-Z]+)")]
    private static partial Regex RuleName();
}

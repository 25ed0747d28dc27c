using BioSC.Diagnostics;
using BioSC.Text;
using BioSC.Values;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace BioSC.Scenarios;

/// <summary>Builds a tree of <see cref="YamlNode"/> from the events of YamlDotNet's parser.</summary>
internal sealed class YamlReader
{
    public const int DepthLimit = 100;
    public const int AliasLimit = 10_000_000;

    private readonly SourceSpan _text;
    private readonly DiagnosticBag _diagnostics;
    private readonly Parser _parser;
    private readonly Dictionary<string, (YamlNode Node, long Size, int Height)> _anchors = [];

    // Nodes and nesting are counted as if each alias were written out, since that is what readers of the tree will walk.
    private long _size;
    private long _aliased;
    private int _deepest;
    private SourceSpan _last;

    private YamlReader(SourceSpan text, DiagnosticBag diagnostics) =>
        (_text, _diagnostics, _parser, _last) = (text, diagnostics, new Parser(new StringReader(text.Text)), text with { Length = 0 });

    /// <summary>Reads one document. Repeated keys are reported; any other fault is thrown.</summary>
    public static YamlNode Read(SourceSpan text, DiagnosticBag diagnostics) => new YamlReader(text, diagnostics).ReadDocument();

    private YamlNode ReadDocument()
    {
        // The parser takes a NUL for the end of the text, and would drop the rest unseen.
        if (_text.Source!.Content.IndexOf('\0', _text.Start, _text.Length) is >= 0 and var position)
        {
            throw new DiagnosticException(Codes.YamlSyntax, "this is not a text file: it holds a zero byte", _text.Source.Span(position, 1));
        }

        Next();
        if (Next() is StreamEnd)
        {
            return new YamlScalar(_last, "", false);
        }

        var root = ReadNode(Next(), 1);
        Next();
        while (Next() is DocumentStart)
        {
            var start = _last;
            if (!ReadNode(Next(), 1).IsBlank)
            {
                throw new DiagnosticException(Codes.YamlSyntax, "a second document starts here", start, "keep one scenario in a file, and join files with 'extends'");
            }

            Next();
        }

        return root;
    }

    private ParsingEvent Next()
    {
        try
        {
            var current = (_parser.MoveNext() ? _parser.Current : null) ?? throw new InvalidOperationException();
            _last = SpanOf(current.Start, current.End);
            return current;
        }
        catch (YamlException error)
        {
            var span = SpanOf(error.Start, error.End);

            // The parser blames a tab on the token before it.
            if (error.Message.Contains(" tab ", StringComparison.Ordinal) && _text.Source!.Content.IndexOf('\t', span.Start) is >= 0 and var tab)
            {
                span = span with { Start = tab, Length = 1 };
            }

            var cause = error.Message.TrimEnd('.');
            throw Malformed(cause.Length > 0 ? char.ToLowerInvariant(cause[0]) + cause[1..] : cause, span);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The parser lets these out for some unclosed brackets and malformed escapes.
            throw Malformed("something after this is malformed or never closed", _last);
        }
    }

    private static DiagnosticException Malformed(string cause, SourceSpan span)
    {
        var line = span.Source!.Line(span.Line);
        var hint = line[..^line.TrimStart().Length].Contains('\t')
            ? "indent with spaces, not tabs"
            : "check the indentation and brackets; put text that holds ': ', '#' or brackets in quotes";
        return new DiagnosticException(Codes.YamlSyntax, $"this is not valid YAML: {cause}", span, hint);
    }

    private SourceSpan SpanOf(Mark start, Mark end)
    {
        var first = (int)Math.Clamp(start.Index, 0, _text.Length);
        return _text with { Start = _text.Start + first, Length = (int)Math.Clamp(end.Index, first, _text.Length) - first };
    }

    private YamlNode ReadNode(ParsingEvent first, int depth)
    {
        if (first is AnchorAlias alias)
        {
            return Expand(alias.Value.Value, depth);
        }

        var start = first as NodeEvent ?? throw Malformed("a value is missing", _last);
        if (!start.Tag.IsEmpty && !start.Tag.Value.StartsWith("tag:yaml.org,2002:", StringComparison.Ordinal))
        {
            throw new DiagnosticException(Codes.YamlSyntax, $"the tag '{start.Tag.Value}' means nothing here", _last, "put text that starts with '!' in quotes");
        }

        var (sizeBefore, deepestBefore) = (_size++, _deepest);
        _deepest = 0;
        Reach(depth);
        YamlNode node = start switch
        {
            // YAML keeps a non-breaking space, which pasted text often has for a plain one.
            Scalar { Style: ScalarStyle.Plain } plain => new YamlScalar(_last, plain.Value.Trim(), plain.Tag == "tag:yaml.org,2002:str"),
            Scalar scalar => new YamlScalar(_last, scalar.Value, true),
            SequenceStart => ReadList(depth),
            _ => ReadMap(depth),
        };
        if (!start.Anchor.IsEmpty)
        {
            _anchors[start.Anchor.Value] = (node, _size - sizeBefore, _deepest - depth);
        }

        _deepest = Math.Max(_deepest, deepestBefore);
        return node;
    }

    private void Reach(int depth)
    {
        _deepest = depth <= DepthLimit
            ? Math.Max(_deepest, depth)
            : throw new DiagnosticException(Codes.YamlLimit, $"this is nested more than {DepthLimit} levels deep", _last);
    }

    private YamlNode Expand(string name, int depth)
    {
        if (!_anchors.TryGetValue(name, out var anchor))
        {
            throw new DiagnosticException(Codes.YamlSyntax, $"no anchor '&{name}' is complete before this alias", _last, Suggestions.DidYouMean(name, _anchors.Keys));
        }

        Reach(depth + anchor.Height);
        _size += anchor.Size;
        _aliased += anchor.Size;
        return _aliased <= AliasLimit
            ? anchor.Node
            : throw new DiagnosticException(Codes.YamlLimit, $"the aliases up to here stand for more than {AliasLimit:N0} values", _last);
    }

    private YamlList ReadList(int depth)
    {
        var start = _last;
        List<YamlNode> items = [];
        while (Next() is not SequenceEnd and var item)
        {
            items.Add(ReadNode(item, depth + 1));
        }

        return new YamlList(Enclose(start), items);
    }

    private YamlMap ReadMap(int depth)
    {
        var start = _last;
        List<YamlEntry> entries = [];
        Dictionary<string, SourceSpan> keys = [];
        List<(int Place, YamlNode Maps)> merges = [];
        while (Next() is not MappingEnd and var first)
        {
            var key = ReadNode(first, depth + 1);
            var value = ReadNode(Next(), depth + 1);
            value = value.IsBlank ? new YamlScalar(key.Span, "", false) : value;
            if (key is YamlScalar { Text: "<<", IsQuoted: false })
            {
                merges.Add((entries.Count, value));
            }
            else if (keys.TryAdd(Identity(key), key.Span))
            {
                entries.Add(new YamlEntry(key, value));
            }
            else
            {
                _diagnostics.Add(Diagnostic.Error(Codes.RepeatedKey, $"the key '{(key as YamlScalar)?.Text ?? key.Span.Text}' is repeated", key.Span)
                    .WithNote("first given here", keys[Identity(key)]));
            }
        }

        // A map's own keys win over merged ones, and an earlier merge over a later one.
        var inserted = 0;
        foreach (var (place, maps) in merges)
        {
            foreach (var offered in (maps is YamlList list ? list.Items : [maps]).Select(map => map.AsMap("'<<'").Entries))
            {
                // 2014.0 overrides 2014, but 1.10 does not override 1.1 in a map that has both: there they are text.
                var spellings = offered.Select(entry => Identity(entry.Key)).ToHashSet();
                var respelt = entries.Where(entry => !spellings.Contains(Identity(entry.Key))).Select(entry => Identity(entry.Key, byValue: true)).ToHashSet();
                var kept = offered.Where(entry => !respelt.Contains(Identity(entry.Key, byValue: true)) && keys.TryAdd(Identity(entry.Key), entry.Key.Span)).ToList();
                entries.InsertRange(place + inserted, kept);
                inserted += kept.Count;
            }
        }

        return new YamlMap(Enclose(start), entries);
    }

    private static string Identity(YamlNode key, bool byValue = false) => key switch
    {
        YamlScalar { IsQuoted: false } scalar when byValue && Numbers.TryParse(scalar.Text, out var number) => Numbers.Describe(number),
        YamlScalar scalar => scalar.Text,
        YamlList list => $"\0{string.Join('\0', list.Items.Select(item => Identity(item, byValue)))}",
        _ => key.Span.Text,
    };

    // The event that ends a bracketed collection stands on its bracket and has no length.
    private SourceSpan Enclose(SourceSpan start)
    {
        var isBracket = _last.Start < _text.End && _text.Source!.Content[_last.Start] is ']' or '}';
        return start with { Length = Math.Max(0, _last.Start + (isBracket ? 1 : 0) - start.Start) };
    }
}

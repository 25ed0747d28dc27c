using BioSC.Diagnostics;
using BioSC.Syntax;

namespace BioSC.Binding;

/// <summary>
/// The model's declared names. Each is bound when first needed, because a redeclaration keeps the place of the original
/// yet may use names that were declared after it.
/// </summary>
internal sealed class NameTable(DiagnosticBag diagnostics, bool isIncomplete)
{
    private readonly Dictionary<string, Entry> _entries = new(StringComparer.Ordinal);
    private readonly List<Entry> _inOrder = [];
    private readonly List<Entry> _beingBound = [];

    public DiagnosticBag Diagnostics { get; } = diagnostics;

    public int SlotCount { get; set; }

    public bool IsRandom { get; set; }

    public void Declare(DeclarationSyntax syntax, int position, Phase phase)
    {
        var entry = new Entry(position) { Syntax = syntax, Horizon = position, Phase = phase };
        if (_entries.TryAdd(syntax.Name.Text, entry))
        {
            _inOrder.Add(entry);
        }
        else if (syntax is not BrokenSyntax)
        {
            Diagnostics.Add(Diagnostic.Error(Codes.DuplicateName, $"'{syntax.Name.Text}' is already declared", syntax.Name.Span,
                "choose another name, or write 'redeclare' before this to replace the first").WithNote("first declared here", _entries[syntax.Name.Text].Syntax.Name.Span));
        }
    }

    public void Redeclare(DeclarationSyntax syntax, int position, Phase phase)
    {
        if (_entries.TryGetValue(syntax.Name.Text, out var entry))
        {
            (entry.Syntax, entry.Horizon, entry.Phase) = (syntax, position, phase > entry.Phase ? phase : entry.Phase);
            return;
        }

        if (!isIncomplete)
        {
            Diagnostics.Error(Codes.BadTarget, $"there is no '{syntax.Name.Text}' to redeclare", syntax.Name.Span,
                Suggestions.DidYouMean(syntax.Name.Text, _entries.Keys) ?? "leave out 'redeclare' to declare it");
        }

        Declare(syntax, position, phase);
    }

    public List<Declaration> BindAll() => [.. _inOrder.Select(Bind).OfType<Declaration>()];

    /// <summary>Whether a statement at a position sees a declaration of the name.</summary>
    public bool IsVisible(string name, int horizon) => _entries.TryGetValue(name, out var entry) && entry.Position <= horizon;

    public bool IsRedeclaredAfter(string name, int position) => _entries[name].Horizon > position;

    /// <summary>The declaration that a name means, or null once the reason is reported.</summary>
    public Declaration? Resolve(Token name, int horizon, IEnumerable<Dummy> dummies, string? hint)
    {
        if (!_entries.TryGetValue(name.Text, out var entry))
        {
            if (!isIncomplete && !Diagnostics.IsFull)
            {
                Diagnostics.Error(Codes.UnknownName, $"'{name.Text}' is not declared", name.Span, hint ?? Suggestions.DidYouMean(name.Text, dummies.Select(dummy => dummy.Name).OfType<string>().Concat(_entries.Keys)));
            }

            return null;
        }

        if (entry.Position > horizon)
        {
            Diagnostics.Add(Diagnostic.Error(Codes.UnknownName, $"'{name.Text}' is used before it is declared", name.Span, "move the declaration up")
                .WithNote("declared here", entry.Syntax.Name.Span));
            return null;
        }

        if (entry.IsBeingBound && !(entry == _beingBound[^1] && entry.Declaration is InputDeclaration))
        {
            var cycle = string.Join(" -> ", _beingBound.SkipWhile(other => other != entry).Append(entry).Select(other => other.Syntax.Name.Text));
            Diagnostics.Error(Codes.CircularDeclaration, $"'{name.Text}' depends on itself: {cycle}", name.Span,
                "only the value of a set or parameter may use its own other members");
            return null;
        }

        return Bind(entry);
    }

    /// <summary>Lets the rest of the declaration being bound refer to it.</summary>
    public void Expose(InputDeclaration declaration) => _beingBound[^1].Declaration = declaration;

    private Declaration? Bind(Entry entry)
    {
        if (!entry.IsStarted)
        {
            entry.IsStarted = entry.IsBeingBound = true;
            _beingBound.Add(entry);
            entry.Declaration = new DeclarationBinder(this, entry.Horizon, entry.Phase).Bind(entry.Syntax);
            _beingBound.RemoveAt(_beingBound.Count - 1);
            entry.IsBeingBound = false;
        }

        return entry.Declaration;
    }

    private sealed class Entry(int position)
    {
        public int Position { get; } = position;

        public required DeclarationSyntax Syntax { get; set; }

        /// <summary>The position of its latest text, which sees the names declared up to there.</summary>
        public required int Horizon { get; set; }

        public required Phase Phase { get; set; }

        public bool IsStarted { get; set; }

        public bool IsBeingBound { get; set; }

        public Declaration? Declaration { get; set; }
    }
}

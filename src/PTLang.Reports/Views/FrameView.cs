using PTLang.Compiler.Output;
using PTLang.Design.Floors.Plates;
using PTLang.Design.Workings;
using PTLang.Engine.Actions;

namespace PTLang.Reports.Views;

/// <param name="AllPoints">Every design point; otherwise the faces and the peaks.</param>
/// <param name="ChairSpacing">The greatest spacing of chairs; null for 4 ft or 1 m.</param>
public sealed record TableOptions(bool AllPoints = false, double? ChairSpacing = null);

public sealed record FrameView(FrameDesign Design, UnitSystem Units, string? Title = null, TableOptions? Options = null)
    : DesignView("Frame", Design.Basis.Frame.Name, Title, Units)
{
    /// <summary>Null where only its design is known.</summary>
    public CompiledFrame? Source { get; init; }

    /// <summary>The plate that it is a strip of, where that is known.</summary>
    internal PlateResults? Plate { get; init; }

    private protected override IEnumerable<CompiledFrame> Priced => Source is null ? [] : [Source];

    public Frame Frame => Design.Basis.Frame;

    public IBuildingCode Code => Design.Basis.Criteria.Code;

    public FrameResults Results => FrameResults.Of(Design);

    /// <summary>Each pour and each stage; none where the frame has one plain transfer.</summary>
    public IReadOnlyList<StripActions> Stages => Design.Analysis.Stressings is not [{ Name: "transfer" }] ? Design.Analysis.Stressings : [];

    /// <summary>A symbol as the frame's code writes it in a heading or a note.</summary>
    public string Label(Symbol symbol) => Code.Vocabulary.Notation.Label(symbol);

    /// <summary>A distance from the frame's left end, as a support's name or as a place in a member.</summary>
    public string PlaceAt(double distance)
    {
        if (Results.Supports.FirstOrDefault(support => Math.Abs(support.Distance - distance) < 0.01) is { } at)
            return at.Name;
        var member = Results.MemberAt(distance);
        var tip = member.Geometry.Member.IsCantilever && Math.Min(distance, Results.Length - distance) < 0.01;
        return tip ? $"{member.Name} tip" : $"{member.Name} at {Format(distance - member.Start, Measure.Distance)}";
    }
}

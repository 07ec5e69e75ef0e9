using PTLang.Design.Bars;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Sections;
using PTLang.Design.Steel;
using PTLang.Design.Workings;

namespace PTLang.Design.Flexure;

/// <summary>Moment strength along each member: the bars that it needs, and its check with the bars that it has.</summary>
public sealed class FlexureChecks(CheckContext frame, IReadOnlyList<StrengthCase> cases) : IBarClause
{
    /// <summary>A moment below this, in lb-in, is the rounding of a zero.</summary>
    public const double Slight = 1e-3;

    public const string Hopeless = "No amount of steel is enough: deepen or widen the member, raise fc, or shorten the span.";

    private readonly Dictionary<(StrengthCase, MemberSearch), (BarLayout Layout, List<Check> Checks, List<BarNeed> Repairs)> found = [];

    public SectionStrength Strength => frame.Strength;

    public StrengthSections Sections { get; } = new(frame);

    public IReadOnlyList<StrengthCase> Cases => cases;

    public StrengthCase Main => cases[0];

    public Resistance ResistanceOf(StrengthCase loads, Station station, Face face, BarLayout layout) =>
        Strength.Of(Sections.At(station, face, layout, loads.BarsAlone));

    /// <summary>The bars that each face needs, for its own tension or as compression steel; null where no amount is enough.</summary>
    /// <param name="placed">Bars whose depths to use, in place of one layer of the usual size.</param>
    public (double? Top, double? Bottom) AreasAt(StrengthCase loads, Station station, Func<Face, BarsAt>? placed = null)
    {
        static double? Of(SteelAreas? own, SteelAreas? other) => own is { } areas ? Math.Max(areas.Tension, other?.Compression ?? 0) : null;
        var (top, bottom) = (Required(loads, station, Face.Top, placed), Required(loads, station, Face.Bottom, placed));
        return (Of(top, bottom), Of(bottom, top));
    }

    /// <summary>The bars for tension in one face; null where no amount is enough.</summary>
    public SteelAreas? Required(StrengthCase loads, Station station, Face face, Func<Face, BarsAt>? placed = null) =>
        loads.MomentAt(station, face) is > Slight and var moment
            ? Sections.Required(station, face, moment, placed, loads.BarsAlone)
            : default(SteelAreas);

    /// <summary>A face at its worst place; null if nowhere in tension. The search gives the place, and the working the number.</summary>
    /// <param name="most">The most tension bars to count.</param>
    public (Station Station, Check Check)? Worst(
        MemberSearch search,
        CheckKind kind,
        StrengthCase loads,
        Face face,
        BarLayout layout,
        double most = double.PositiveInfinity
    )
    {
        Rating Rate(Sheet s, Station at, Term moment) =>
            s.Rate(face is Face.Top ? -moment : moment, Sections.Strength(s, at, face, layout, loads.BarsAlone, most), Measure.Moment);
        Rating? Quick(Sheet s, Station at) =>
            loads.MomentAt(at, face) is > Slight and var size ? Rate(s, at, s.Given(Sym.Mu, face.Sagging() * size)) : null;
        if (frame.WorstStation(search, Quick) is not { } worst)
            return null;
        var governing = loads.LoadsAt(worst, face);
        return (worst, frame.RateAt(worst, kind, (s, at) => Rate(s, at, governing.Show(s, Sym.Mu)), governing, face));
    }

    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier)
    {
        var known = new Dictionary<Station, (double?, double?)>();
        return cases.SelectMany(loads => loads.Searches.SelectMany(search => StrengthBars.Needs(frame, this, loads, search, known)));
    }

    /// <summary>A member whose bars are those of the last layout is not searched again.</summary>
    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs)
    {
        var checks = new List<Check>();
        foreach (var (loads, search) in cases.SelectMany(loads => loads.Searches, (loads, search) => (loads, search)))
        {
            if (!found.TryGetValue((loads, search), out var last) || !last.Layout.IsAlike(layout, search.Member))
            {
                var broken = search.Part(search.From, search.To, layout.BreaksIn(search.Member))!;
                found[(loads, search)] = last = (layout, new(2), []);
                foreach (var face in Faces.Both)
                {
                    if (Check(loads, AtChangesOfMethod(loads, broken, face, layout), face, layout, last.Repairs) is { } check)
                        last.Checks.Add(check);
                }
            }

            checks.AddRange(last.Checks);
            repairs.AddRange(last.Repairs);
        }

        return checks;
    }

    // The search must look on both sides of each place where the code's method changes.
    private MemberSearch AtChangesOfMethod(StrengthCase loads, MemberSearch search, Face face, BarLayout layout)
    {
        List<(double From, double To)> Where(Func<FlexuralSection, bool> holds) =>
            search.Where(station => holds(Sections.At(station, face, layout)) ? 1 : -1);
        var parts = loads.BarsAlone ? [] : Strength.Methods(frame.HasTendons(search.Member, bonded: true)).SelectMany(Where).ToList();
        var edges = parts.SelectMany(part => new[] { part.From, part.From + MemberSearch.Edge, part.To - MemberSearch.Edge, part.To });
        return parts.Count == 0 ? search : search.Part(search.From, search.To, edges)!;
    }

    private Check? Check(StrengthCase loads, MemberSearch search, Face face, BarLayout layout, List<BarNeed> repairs)
    {
        if (Worst(search, loads.Kind, loads, face, layout) is not var (worst, check))
            return null;
        if (loads.Clause is { } clause)
            check = check with { Clause = clause, Note = loads.Note ?? check.Note };
        if (!check.Fails)
            return check;

        // The section with the fewest bars for its moment need not be the one that is beyond help.
        var greatest = search.Worst(station => loads.MomentAt(station, face))!;
        if (Required(loads, greatest, face) is null || Required(loads, worst, face) is not { } areas)
            return check with { Remedy = Hopeless, Lever = Lever.Depth };
        repairs.AddRange(
            BarDesign.More(frame, layout, worst, face, areas).Concat(StrengthBars.Needs(frame, this, loads, search, [], layout))
        );
        return check;
    }
}

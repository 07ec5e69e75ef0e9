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
    public SteelAreas? Required(StrengthCase loads, Station station, Face face, Func<Face, BarsAt>? placed = null)
    {
        if (loads.MomentAt(station, face) is not (> Slight and var moment))
            return default(SteelAreas);
        var section = placed is null
            ? Sections.Trial(station, face, null, loads.BarsAlone)
            : Sections.At(station, face, placed(face), placed(face.Opposite()), loads.BarsAlone);
        return RequiredSteel.For(Strength, section, moment);
    }

    /// <summary>The design moment against the strength; null where the face is not in tension.</summary>
    /// <param name="most">The most tension bars to count.</param>
    public Rating? Rate(Sheet s, StrengthCase loads, Station station, Face face, BarLayout layout, double most = double.PositiveInfinity)
    {
        if (loads.MomentAt(station, face) is not (> Slight and var size))
            return null;
        var moment = s.Recording ? loads.LoadsAt(station, face).Show(s, Sym.Mu) : s.Given(Sym.Mu, face.Sagging() * size);
        var section = Sections.Trial(station, face, layout, loads.BarsAlone);
        var strength = Strength.Of(s, section.Rebar(Math.Min(section.Tension.Area, most), section.Compression.Area));
        return s.Rate(face is Face.Top ? -moment : moment, strength.DesignTerm, Measure.Moment);
    }

    public IEnumerable<BarNeed> Needs(IReadOnlyList<BarNeed> earlier) => StrengthBars.Needs(frame, this);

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
        Rating? Clause(Sheet s, Station station) =>
            Rate(s, loads, station, face, layout);
        if (frame.WorstStation(search, Clause) is not { } worst)
            return null;
        var check = frame.RateAt(worst, loads.Kind, Clause, loads.LoadsAt(worst, face), face);
        if (loads.Clause is { } clause)
            check = check with { Clause = clause };
        if (!check.Fails)
            return check;

        // The section with the fewest bars for its moment need not be the one that is beyond help.
        var greatest = search.Worst(station => loads.MomentAt(station, face))!;
        if (Required(loads, greatest, face) is null || Required(loads, worst, face) is not { } areas)
            return check with { Remedy = Hopeless, Lever = Lever.Depth };
        repairs.AddRange(
            BarDesign.More(frame, layout, worst, face, areas).Concat(StrengthBars.AsPlaced(frame, this, loads, search, layout))
        );
        return check;
    }
}

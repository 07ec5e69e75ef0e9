using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Context;
using PTLang.Design.Flexure;
using PTLang.Design.Steel;
using PTLang.Engine.Model;

namespace PTLang.Design.Coverage;

/// <summary>A finished design, as the exemptions from its code's limit states read it.</summary>
internal sealed class FinishedDesign(CheckContext design, FlexureChecks flexure, Reinforcement steel, IEnumerable<Check> checks)
{
    private readonly ILookup<(int Kind, Site Site), Check> records = checks.ToLookup(check => (check.Kind.Order, check.Site));

    public CheckContext Design => design;

    public Frame Frame => design.Frame;

    public StrengthCase Loads => flexure.Main;

    public Reinforcement Steel => steel;

    public bool NeedsCompressionBars => CompressionTies.Peaks(flexure).Any();

    public IEnumerable<Check> Of(CheckKind kind, Site site) => records[(kind.Order, site)];

    public bool Has(CheckKind kind, Site site) =>
        site.Kind is SiteKind.Frame ? records.Any(place => place.Key.Kind == kind.Order) : records.Contains((kind.Order, site));

    public IEnumerable<PeakMoment> PeaksIn(Site member) => Loads.Peaks.Where(peak => peak.Station.Member == member.Index);
}

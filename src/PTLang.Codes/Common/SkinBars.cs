namespace PTLang.Codes.Common;

/// <summary>The bars up both sides of a deep web, which keep its cracks fine.</summary>
internal static class SkinBars
{
    /// <param name="perHeight">The area on each side.</param>
    public static Findings Of(CheckContext frame, int member, string clause, Func<Sheet, Term> widest, double perHeight = 0)
    {
        var (own, cover, site) = (frame.Frame.Members[member], frame.Criteria.Covers[member], Site.Member(member));
        var most = frame.Quiet.InModel(widest(frame.Quiet), Measure.Size);
        var (size, spacing) = frame.Criteria.Rebar.Stirrup.SpacedFor(
            perHeight,
            Math.Max(most, 6 * frame.Detailing.Module),
            frame.Detailing.Module
        );
        spacing = Math.Min(spacing, Math.Max(1, Math.Floor(most / frame.Detailing.Module)) * frame.Detailing.Module);
        var rows = Math.Ceiling((frame.Frame.GreatestDepth(member) - cover.BarTop - cover.BarBottom) / spacing) - 1;
        var check = frame.Rate(CheckKind.CrackControl, site, s => s.Rate(s.Given(Sym.spacing, spacing), widest(s), Measure.Size));
        return new([check with { Clause = frame.Cited(clause), Note = "skin bars", Lever = Lever.Cover, Remedy = "State less cover." }])
        {
            Details = [new(site, "skin bars, on both sides of the web", size, 2 * rows, own.Length, spacing)],
        };
    }
}

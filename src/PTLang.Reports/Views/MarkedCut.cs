namespace PTLang.Reports.Views;

/// <summary>One cut of one tendon, over all the lengths that it takes strands from.</summary>
/// <param name="Tendon">Its place among the frame's.</param>
/// <param name="Elevation">Of the strands at its middle.</param>
internal sealed record MarkedCut(int Tendon, TendonCut Cut, double Elevation)
{
    public double Middle => (Cut.From + Cut.To) / 2;

    /// <summary>What holds the strands beside it.</summary>
    public string Ends => Cut.Anchored ? "anchored" : Cut.IsLoose ? "slack" : "bonded";

    /// <summary>"2 cut, slack".</summary>
    public string Words => $"{Figures.Short(Cut.Strands, 2)} cut, {Ends}";

    public static IEnumerable<MarkedCut> Of(FrameView view) =>
        from length in view.Design.Analysis.Lengths
        let path = length.Stressed.Path
        from cut in path.Tendon.Cuts
        where cut.To >= path.From && cut.From <= path.To
        group (Cut: cut, Path: path) by (length.Tendon, cut.Opening, Stated: cut.Opening is null ? cut with { Strands = 0 } : null) into all
        let whole = all.First().Cut with
        {
            From = all.Min(each => each.Cut.From),
            To = all.Max(each => each.Cut.To),
            Strands = Math.Round(all.Sum(each => each.Cut.Strands), 4),
        }
        let line = all.First().Path
        orderby all.Key.Tendon, whole.From
        select new MarkedCut(all.Key.Tendon, whole, line.Elevation.At(Math.Clamp((whole.From + whole.To) / 2, line.From, line.To)));
}

using PTLang.Design.Loads;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Chapters;

/// <summary>A frame's combinations and its patterns of live load, in sentences.</summary>
internal static class LoadCombinations
{
    /// <param name="drawn">Whether they stand under the diagram of service moments.</param>
    public static IEnumerable<string> Of(FrameView view, bool drawn)
    {
        static string Names(Combinations loads) => string.Join("; ", loads.All.Select(combination => combination.Name).Distinct());
        var (design, first) = (view.Design, view.Design.Strength.All[0]);
        var unsaid = first.Letters.Prestress is null && design.Analysis.FeelsPrestress;
        var part = design.Analysis.Plate is null ? "member" : "panel";
        var prestress = unsaid ? ", with the prestress" : "";
        yield return $"Stresses in service: {Names(design.StressLoadsIn(design.Analysis.Service))}{prestress}.";
        if (drawn)
            yield return $"Service moments: {Names(design.Service)}, drawn without the prestress.";
        var secondary = unsaid ? $", with {Figures.Fixed(first.Secondary, 1)} × the secondary effects" : "";
        yield return $"Strength: {Names(design.Strength)}{secondary}.";
        yield return view.Frame.Options.SkipLiveLoad
            ? $"Live load is on or off {part} by {part}, in whichever pattern is worst for each result."
            : $"Live load is on every {part} at once, or on none.";
    }
}

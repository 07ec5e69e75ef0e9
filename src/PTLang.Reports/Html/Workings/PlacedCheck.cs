using PTLang.Design.Checks;
using PTLang.Design.Workings;
using PTLang.Reports.Views;

namespace PTLang.Reports.Html.Workings;

/// <summary>A check, with the strip that holds it and its place in the floor's words.</summary>
internal sealed record PlacedCheck(FrameView View, Check Check, string Place)
{
    /// <summary>Both strips at a column hold a copy of its record, and have this in common.</summary>
    public (string, CheckKind, string?, string?, Rating?) Identity => (Place, Check.Kind, Check.Note, Check.Stage, Check.Rating);
}

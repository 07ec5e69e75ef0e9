namespace PTLang.Reports.Drawings;

/// <summary>The layers of the exported drawings. Offices map these names to their own, so they do not change.</summary>
internal static class DxfLayers
{
    public static readonly DxfLayer Concrete = new("S-CONC", 7);
    public static readonly DxfLayer Hidden = new("S-CONC-HIDN", 8, Dashed: true);
    public static readonly DxfLayer Columns = new("S-COLS", 8);
    public static readonly DxfLayer Grid = new("S-GRID", 8, Dashed: true);
    public static readonly DxfLayer GridNames = new("S-GRID-IDEN", 7);
    public static readonly DxfLayer Tendons = new("S-TNDN", 1);
    public static readonly DxfLayer Anchors = new("S-TNDN-ANCH", 6);
    public static readonly DxfLayer Cuts = new("S-TNDN-CUTS", 2);
    public static readonly DxfLayer TendonLabels = new("S-TNDN-IDEN", 7);
    public static readonly DxfLayer Chairs = new("S-TNDN-CHAR", 3);
    public static readonly DxfLayer Heights = new("S-TNDN-HGHT", 3);
    public static readonly DxfLayer TopBars = new("S-RBAR-TOP", 150);
    public static readonly DxfLayer BottomBars = new("S-RBAR-BOT", 150);
    public static readonly DxfLayer Stirrups = new("S-RBAR-STIR", 4);
    public static readonly DxfLayer Studs = new("S-RBAR-STUD", 4);
    public static readonly DxfLayer TrimBars = new("S-RBAR-TRIM", 30);
    public static readonly DxfLayer OtherBars = new("S-RBAR-MISC", 4);
    public static readonly DxfLayer BarLabels = new("S-RBAR-IDEN", 150);
    public static readonly DxfLayer Notes = new("S-ANNO", 7);
    public static readonly DxfLayer Dimensions = new("S-ANNO-DIMS", 7);
    public static readonly DxfLayer Schedules = new("S-ANNO-SCHD", 7);
    public static readonly DxfLayer Punching = new("S-ANNO-PNCH", 2);
}

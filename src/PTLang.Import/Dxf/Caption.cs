using PTLang.Syntax.Text;

namespace PTLang.Import.Dxf;

/// <summary>A piece of the drawing's text, at the point that it is aligned on.</summary>
internal sealed record Caption(string Text, PlanPoint At, double Height)
{
    public static Caption Of(DxfEntity entity)
    {
        var record = entity.Record;
        var aligned =
            record.Type is not "MTEXT" && record.Has(11) && record.Number(72) + record.Number(record.Type is "TEXT" ? 73 : 74) > 0;
        var at = entity.Axes.Of(record.Point(aligned ? 11 : 10));
        return new(Characters.Plain(DxfText.Of(record)), at, Math.Abs(record.Number(40)) * entity.Axes.Scale);
    }
}

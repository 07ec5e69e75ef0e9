using PTLang.Reports.Tables;
using PTLang.Reports.Text;

namespace PTLang.Reports.Panels;

/// <summary>A panel on the terminal.</summary>
public sealed class PanelText(TextWriter output, bool colour)
{
    /// <summary>For <c>check</c>: the tendons, their equilibrium and any advice.</summary>
    public void WriteSummary(PanelView view)
    {
        Write(view, [PanelTables.Bands(view), PanelTables.Equilibrium(view)]);
        foreach (var (_, advice) in view.Advice)
            output.WriteLine($"  Advice: {advice}");
        output.WriteLine();
    }

    public void Write(PanelView view, IEnumerable<Table> tables)
    {
        output.WriteLine($"{Tint.Bold.On(view.Heading, colour)} ({view.Method.Title}) {Tint.Yellow.On(PanelView.Scope, colour)}");
        foreach (var table in tables)
        {
            output.WriteLine();
            new TableText(output, colour).Write(table, view.Units);
        }
    }
}

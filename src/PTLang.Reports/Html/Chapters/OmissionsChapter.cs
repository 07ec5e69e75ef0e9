using PTLang.Design.Procedure;
using PTLang.Reports.Html.Model;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Html.Chapters;

/// <summary>The one list of what no verdict in the report covers.</summary>
internal static class OmissionsChapter
{
    public static Chapter Of(IEnumerable<IDesignCode> codes)
    {
        const string Lead = "The input cannot show whether these apply, so no verdict covers them. The engineer must check each.";
        var tables =
            from same in codes.GroupBy(code => code.Omissions)
            let table = Table.Of(string.Join(", ", same.Select(code => code.Title)), same.Key)
                .Text("Subject", omission => omission.Subject)
                .Text("Never checked", omission => omission.Text)
            select ReportBlock.Table(table.Build(), default);
        return new("Outside these calculations", [new("summary", "Never checked", [ReportBlock.Paragraph(Lead), .. tables])]);
    }
}

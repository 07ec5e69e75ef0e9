using PTLang.Design.Basis;
using PTLang.Design.Procedure;
using PTLang.Reports.Tables;

namespace PTLang.Reports.Html.Sections;

/// <summary>The one list of what no verdict in the report answers for.</summary>
internal static class OmissionsChapter
{
    public static Chapter Of(IEnumerable<IDesignCode> codes)
    {
        Block[] blocks =
        [
            new Paragraph("The input cannot show whether these apply, so no verdict answers for them. The engineer must see to each."),
            .. codes
                .GroupBy(code => code.Omissions)
                .Select(same =>
                    TableBlock.Of(
                        Table.Of(
                            "omissions",
                            string.Join(", ", same.Select(code => code.Title)),
                            same.Key,
                            [new("Subject"), new("Not looked for")],
                            omission => [omission.Subject, omission.Text]
                        ),
                        default
                    )
                ),
        ];
        return new("Outside these calculations", [new("summary", "Not looked for", blocks)]);
    }
}

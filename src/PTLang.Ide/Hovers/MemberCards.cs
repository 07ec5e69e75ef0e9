using PTLang.Design.Results;
using PTLang.Design.Workings;
using PTLang.Ide.Results;

namespace PTLang.Ide.Hovers;

internal static class MemberCards
{
    private static readonly (string Name, Measure Measure, Func<PointResults, double> Most, Func<PointResults, double> Least)[] Envelopes =
    [
        ("Factored moment", Measure.Moment, point => point.DesignMoment(1), point => point.DesignMoment(-1)),
        ("Factored shear", Measure.Force, point => point.Shear.FactoredMax, point => point.Shear.FactoredMin),
        ("Top stress", Measure.Stress, point => point.StressEnvelope.TopMax, point => point.StressEnvelope.TopMin),
        ("Bottom stress", Measure.Stress, point => point.StressEnvelope.BottomMax, point => point.StressEnvelope.BottomMin),
        ("Long-term deflection", Measure.Deflection, point => point.Downward.LongTerm, point => point.Upward.LongTerm),
    ];

    public static string Of(IReadOnlyList<FramePart> members) =>
        members is [var only]
            ? Of(only)
            : CheckCards.Overview(members, Heads(members[0].View.Label(Sym.Mu)), part =>
                [
                    part.View.Format(part.Member.Sagging(), Measure.Moment),
                    part.View.Format(part.Member.Hogging(), Measure.Moment),
                    part.View.Format(part.Member.Tension(), Measure.Stress),
                ]
            );

    private static string[] Heads(string moment) => [$"{moment} max", $"{moment} min", "Tension"];

    private static string Of(FramePart part)
    {
        var (member, view) = (part.Member, part.View);
        string[] Extreme(Func<PointResults, double> value, Measure measure, int sign)
        {
            var at = member.Greatest(point => sign * value(point))!;
            return [view.Format(value(at), measure), view.Format(at.X, Measure.Distance)];
        }

        return Markdown.Paragraphs(
            Prose.Dotted(
                Markdown.Bold(member.Geometry.Member.IsCantilever ? $"Cantilever {member.Name}" : $"Span {member.Name}"),
                view.Format(member.Length, Measure.Distance),
                member.Class is [var letter] ? $"class {letter}" : member.Class,
                member.Precompression() > 0 ? $"P/A {view.Format(member.Precompression(), Measure.Stress)}" : null,
                member.Lifted(view) is { } share ? $"the tendons balance {share} of the dead load" : null
            ),
            Markdown.Table(
                ["Between the faces", "Maximum", "at", "Minimum", "at"],
                Envelopes.Select(row => (string[])[row.Name, .. Extreme(row.Most, row.Measure, 1), .. Extreme(row.Least, row.Measure, -1)])
            ),
            CheckCards.Of(part.Checks, view)
        );
    }
}

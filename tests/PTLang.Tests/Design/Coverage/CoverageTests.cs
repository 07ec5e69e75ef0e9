using System.Text.RegularExpressions;
using PTLang.Codes;
using PTLang.Codes.Aci318.Checks;
using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Coverage;
using PTLang.Design.Flexure;
using PTLang.Design.Procedure;
using PTLang.Tests.Codes.Aci318.Detailing;
using PTLang.Tests.Support;

namespace PTLang.Tests.Design.Coverage;

public partial class CoverageTests
{
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, int.Parse(Environment.GetEnvironmentVariable("PTLANG_SEEDS") ?? "18"))];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Every_limit_state_is_accounted_for_at_every_place(int seed)
    {
        var text = RandomFrames.Text(seed);
        var design = Frames.Design(seed % 2 == 0 ? Exposure().Replace(Code().Replace(text, "code = EC2-2004"), "exposure = XC3") : text);
        var records = design.Checks.Concat(design.Exemptions).ToList();

        Assert.Empty(
            design.NotChecked.Where(check => check.Note == CoverageAudit.Unaccounted).Select(check => $"{check.Kind.Id} {check.Site}")
        );
        Assert.Empty(
            from place in CoverageAudit.ElementsOf(design.Basis.Frame)
            from state in DesignProcedure.CodeOf(design.Basis).LimitStates
            where
                state.Of.HasFlag(place.Element)
                && !design.NotChecked.Any(check =>
                    check.Site == place.Site && (check.Kind == CheckKind.DeepBeam || check.Kind == CheckKind.Nonprestressed)
                )
                && !records.Exists(check => check.Kind == state.Kind && (check.Site == place.Site || place.Element is Element.Frame))
            select $"{state.Kind.Id} {place.Site}"
        );
    }

    [Fact]
    public void A_check_that_nobody_makes_is_not_checked_by_itself()
    {
        var made = Members.Of("beam", Members.Beam(), $"{Members.OneSpan}; tendon t {{ strands = 4 }}");
        var frame = new AciContext(Editions.Aci19, made.Basis, made.Analysis);
        var flexure = new FlexureChecks(frame, new StrengthCases(frame).With(0));

        var audit = CoverageAudit.Of(
            frame,
            DesignProcedure.CodeOf(made.Basis).LimitStates,
            flexure,
            made.Steel,
            [.. made.Checks.Where(check => check.Kind != CheckKind.Shear)]
        );

        var added = Assert.Single(audit.Checks, check => check.Outcome is Outcome.NotChecked);
        Assert.Equal((CheckKind.Shear, Site.Member(0), CoverageAudit.Unaccounted), (added.Kind, added.Site, added.Note));
    }

    [Fact]
    public void Each_clause_of_a_code_is_one_of_its_limit_states() =>
        Assert.All(
            DesignCodes.All,
            code => Assert.Empty(code.Clauses.Keys.Except(code.LimitStates.Select(state => state.Kind)).Select(kind => kind.Id))
        );

    [Fact]
    public void The_table_of_limit_states_is_current()
    {
        static string Of(Element element) =>
            element switch
            {
                Element.Members => "members",
                Element.Supports => "supports",
                Element.Slabs => "slabs",
                Element.Beam => "beams",
                Element.OneWaySlab => "one-way slabs",
                Element.TwoWaySlab => "two-way slabs",
                Element.SlabColumn => "columns of two-way slabs",
                Element.OtherSupport => "other supports",
                Element.InPlate => "members of a plate",
                Element.Tendon => "tendons",
                Element.Frame => "the frame",
                _ => string.Join(", ", Enum.GetValues<Element>().Where(one => int.IsPow2((int)one) && element.HasFlag(one)).Select(Of)),
            };
        static string Codes(IEnumerable<IDesignCode> codes) =>
            codes.Count() == DesignCodes.All.Count ? "all"
            : codes.SequenceEqual(DesignCodes.All.Where(code => code.Name.StartsWith("ACI", StringComparison.Ordinal))) ? "ACI"
            : string.Join(", ", codes.Select(code => code.Name));
        var rows =
            from code in DesignCodes.All
            from state in code.LimitStates
            group code by (state.Kind, state.Of, state.Exemption, state.Gap) into same
            orderby same.Key.Kind.Order
            let kind = same.Key.Kind
            select $"| {kind.Title}{(kind.IsStrength ? " (S)" : "")} | {Codes(same)} | {Of(same.Key.Of)} | {same.Key.Exemption} | "
                + $"{(same.Key.Gap is { } gap ? $"**not checked**: {gap}" : "checked")} |\n";

        Repo.AssertCurrent(
            "docs/reference/checks.md",
            "states",
            "| Limit state | Codes | Of | Does not apply where | Otherwise |\n|---|---|---|---|---|\n" + string.Concat(rows)
        );
        Repo.AssertCurrent(
            "docs/limits.md",
            "omissions",
            "| Subject | Codes | Never checked |\n|---|---|---|\n"
                + string.Concat(
                    from code in DesignCodes.All
                    from omission in code.Omissions
                    group code by omission into same
                    select $"| {same.Key.Subject} | {Codes(same)} | {same.Key.Text} |\n"
                )
        );
    }

    [GeneratedRegex(@"code = \S+")]
    private static partial Regex Code();

    [GeneratedRegex(@"exposure = \S+")]
    private static partial Regex Exposure();
}

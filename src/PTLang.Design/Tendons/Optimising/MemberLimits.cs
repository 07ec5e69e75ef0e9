using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Results;
using PTLang.Design.Service;

namespace PTLang.Design.Tendons.Optimising;

/// <summary>The limits that one member is sure to fail past. Each is infinite unless the code's own checks are seen to use it.</summary>
internal sealed record MemberLimits(double Tension, double Compression, double TransferTension, double TransferCompression)
{
    public static MemberLimits Of(FrameDesign design, ServiceRules rules, int member)
    {
        double Used(CheckKind kind, double limit) =>
            design.Checks.Any(check =>
                check.Kind == kind
                && check.Site == Site.Member(member)
                && check.Rating is { } rating
                && rating.Measure == Measure.Stress
                && Math.Abs(rating.Capacity - limit) < 1e-3
            )
                ? limit
                : double.PositiveInfinity;
        var (service, transfer) = (design.LimitsIn(design.Analysis.Service), design.LimitsIn(design.Analysis.Transfer));
        return new(
            rules.MayCrack ? double.PositiveInfinity : Used(CheckKind.ServiceTension, rules.Tension),
            Used(CheckKind.ServiceCompression, -service.Compression),
            design.Basis.Criteria.Limits.TransferTension is null
                ? double.PositiveInfinity
                : Used(CheckKind.TransferTension, transfer.Tension),
            Used(CheckKind.TransferCompression, -transfer.Compression)
        );
    }
}

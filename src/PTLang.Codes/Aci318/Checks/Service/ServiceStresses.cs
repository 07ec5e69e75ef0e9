using PTLang.Codes.Aci318.Serviceability;

namespace PTLang.Codes.Aci318.Checks.Service;

/// <summary>Concrete stresses in service, and the class that they put each member in (24.5.2 and 24.5.4).</summary>
internal sealed class ServiceStresses
{
    private readonly AciContext frame;
    private readonly (double Top, double Bottom)[] tensions;

    public ServiceStresses(AciContext frame)
    {
        this.frame = frame;
        Limits = new(frame.Stress(Tension(frame.Quiet)), -frame.Stress(Compression(frame.Quiet)));
        var tension = new Limit(Tension, Stated.Tension is not null);
        tensions = [.. frame.Service.Select(at => CheckFaces(at, CheckKind.ServiceTension, frame.ServiceLoads, tension, GreatestTension))];

        var sustained = new Combinations(Combinations.For(frame.Analysis.Service.Variable, [new(1, frame.Settings.Sustained)]));
        Term Lasting(Sheet s) => PermissibleStresses.SustainedCompression(s, Fc(s));
        foreach (var search in frame.Service)
        {
            CheckCompression(search, CheckKind.ServiceCompression, frame.ServiceLoads, Compression, Stated.Compression is not null);
            if (frame.Edition.Has(CheckKind.SustainedCompression))
                CheckCompression(search, CheckKind.SustainedCompression, sustained, Lasting, stated: false);
        }
        if (Code.LateralIncrease is { } increase)
            CheckWithLateralLoad(increase);
    }

    public List<Check> Checks { get; } = [];

    public StressLimits Limits { get; }

    private PermissibleStresses Code => frame.Edition.Stresses;

    private Limits Stated => frame.Criteria.Limits;

    /// <summary>The most that a stated limit may allow; null where class C sets no bound.</summary>
    private double? GreatestTension =>
        frame.TwoWay ? frame.StressBy(PermissibleStresses.TwoWayTension)
        : Code.GreatestOneWayTension(frame.Quiet, Fc(frame.Quiet)) is { } most ? frame.Stress(most)
        : null;

    private double GreatestCompression => frame.StressBy(Code.TotalCompression);

    /// <summary>The file's own limit; null where it leaves it to the code.</summary>
    public static Term? LimitIn(Sheet s, StressLimit? stated, double fc) =>
        stated is { } limit ? s.Given(Sym.fLim, limit.For(fc), "stated in the file") : default(Term?);

    /// <summary>The greatest service tension at each face of the prestressed part of a member.</summary>
    public (double Top, double Bottom) TensionsIn(int member) => tensions[member];

    public double TensionIn(int member) => Math.Max(tensions[member].Top, tensions[member].Bottom);

    /// <summary>Table 24.5.2.1.</summary>
    public string? ClassOf(int member)
    {
        if (!frame.Edition.Has(CheckKind.CrackControl) || double.IsNegativeInfinity(TensionIn(member)))
            return null;
        bool IsWithin(double limit) => new Rating(TensionIn(member), limit, Measure.Stress).Passes;
        return IsWithin(frame.StressBy(Code.OneWayTension)) ? "U"
            : IsWithin(frame.ClassT) ? "T"
            : "C";
    }

    private Term Fc(Sheet s) => s.Given(Sym.fc, frame.Frame.Concrete.Fc);

    private Term Tension(Sheet s) =>
        LimitIn(s, Stated.Tension, frame.Frame.Concrete.Fc)
        ?? (frame.TwoWay ? PermissibleStresses.TwoWayTension(s, Fc(s)) : Code.OneWayTension(s, Fc(s)));

    private Term Compression(Sheet s) => LimitIn(s, Stated.Compression, frame.Frame.Concrete.Fc) ?? Code.TotalCompression(s, Fc(s));

    /// <param name="most">The code's own limit, which a stated one may exceed.</param>
    private (double Top, double Bottom) CheckFaces(MemberSearch search, CheckKind kind, Combinations loads, Limit limit, double? most)
    {
        Check? At(Face face) =>
            new FibreStress(frame, loads, face, kind == CheckKind.ServiceTension).Check(search, kind, (s, _) => limit.Of(s));
        bool IsBeyond(Check? check) => check is { Fails: false } && check.Rating!.Value.Demand > most * (1 + 1e-6);
        var (top, bottom) = (At(Face.Top), At(Face.Bottom));
        if (top is null || bottom is null)
            return (double.NegativeInfinity, double.NegativeInfinity);
        Checks.AddRange(CheckContext.Stated(top, limit.IsStated), CheckContext.Stated(bottom, limit.IsStated));
        if (IsBeyond(top) || IsBeyond(bottom))
            Checks.Add(frame.BeyondCode(top));
        return (top.Rating!.Value.Demand, bottom.Rating!.Value.Demand);
    }

    private void CheckCompression(MemberSearch search, CheckKind kind, Combinations loads, Func<Sheet, Term> limit, bool stated)
    {
        var unlimited = !frame.TwoWay && ClassOf(search.Member) is "C";
        if (unlimited && !stated)
            Checks.Add(frame.DoesNotApply(kind, Site.Member(search.Member), "class C has no limit on compression"));
        else
            CheckFaces(search, kind, loads, new(limit, stated), unlimited ? null : GreatestCompression);
    }

    private void CheckWithLateralLoad(double increase)
    {
        Combination[] gravity = [new(1, 1, RoofLive: 1), new(1, 1, Snow: 1)];
        Combination[] lateral = [.. gravity.Select(one => one with { Wind = 1 }), .. gravity.Select(one => one with { Seismic = 1 })];
        var loads = new Combinations(Combinations.For(frame.Analysis.Service.Variable, lateral));
        Limit Raised(Func<Sheet, Term> limit, StressLimit? stated) =>
            new(s => s.Given(Sym.k, increase, "with wind or seismic load") * limit(s), stated is not null);
        var (tension, compression) = (Raised(Tension, Stated.Tension), Raised(Compression, Stated.Compression));
        foreach (var search in frame.Service.Where(_ => loads.All.Count > 0))
        {
            CheckFaces(search, CheckKind.ServiceTension, loads, tension, increase * GreatestTension);
            CheckFaces(search, CheckKind.ServiceCompression, loads, compression, increase * GreatestCompression);
        }
    }

    private readonly record struct Limit(Func<Sheet, Term> Of, bool IsStated);
}

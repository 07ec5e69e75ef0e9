using PTLang.Codes.Aci318.Editions;
using PTLang.Design.Basis;
using PTLang.Design.Checks;
using PTLang.Design.Loads;
using PTLang.Design.Service;
using PTLang.Design.Workings;
using PTLang.Engine.Quantities;
using PTLang.Engine.Sections;

namespace PTLang.Codes.Aci318.Checks.Service;

/// <summary>Concrete stresses in service, and the class that they put each member in (24.5.2 and 24.5.4).</summary>
internal sealed class ServiceStresses
{
    private readonly AciContext frame;
    private readonly double[] tensions;
    private readonly List<Check> checks = [];

    public ServiceStresses(AciContext frame)
    {
        this.frame = frame;
        tensions = [.. frame.Service.Select(CheckTension)];
        var sustained = new Combinations(Combinations.For(frame.Analysis.Service.Variable, [new(1, frame.Criteria.Sustained)]));
        foreach (var search in frame.Service)
        {
            CheckCompression(
                search,
                CheckKind.ServiceCompression,
                frame.ServiceLoads,
                TotalCompression,
                frame.Criteria.Limits.Compression is not null
            );
            if (frame.Edition.Has(CheckKind.SustainedCompression))
                CheckCompression(
                    search,
                    CheckKind.SustainedCompression,
                    sustained,
                    s => FibreStress.Limit(s, null, Fc, fc => 0.45 * fc),
                    stated: false
                );
        }

        if (frame.Edition.LateralIncrease is { } increase)
            CheckWithLateralLoad(increase);
    }

    public IReadOnlyList<Check> Checks => checks;

    public StressLimits Limits =>
        new(frame.Quiet.InModel(Tension(frame.Quiet), Measure.Stress), -frame.Quiet.InModel(TotalCompression(frame.Quiet), Measure.Stress));

    /// <summary>The tension above which a member is class C.</summary>
    public double Cracked => frame.Root(12, 1, Fc);

    private double Fc => frame.Frame.Concrete.Fc;

    /// <summary>The most that a stated limit may allow; null where class C sets no bound.</summary>
    private double? GreatestTension => frame.TwoWay ? frame.Root(6, 0.5, Fc) : frame.Edition.GreatestTension * Math.Sqrt(Fc);

    /// <summary>The greatest service tension in the prestressed part of a member.</summary>
    public double TensionIn(int member) => tensions[member];

    public string? ClassOf(int member)
    {
        if (!frame.Edition.HasClasses || double.IsNegativeInfinity(tensions[member]))
            return null;
        bool Within(double limit) => new Rating(tensions[member], limit, Measure.Stress).Passes;
        if (Within(frame.Root(7.5, 0.62, Fc)))
            return "U";
        return Within(Cracked) ? "T" : "C";
    }

    public FibreStress TensionAt(Face face) => new(frame, frame.ServiceLoads, face);

    private Term Tension(Sheet s) =>
        FibreStress.Limit(s, frame.Criteria.Limits.Tension, Fc, fc =>
            (frame.TwoWay ? s.Pick(6, 0.5) : s.Pick(frame.Edition.OneWayTension.Us, frame.Edition.OneWayTension.Si)) * Term.Sqrt(fc)
        );

    private Term TotalCompression(Sheet s) =>
        FibreStress.Limit(s, frame.Criteria.Limits.Compression, Fc, fc => frame.Edition.Compression * fc);

    private List<Check> BothFaces(MemberSearch search, CheckKind kind, Combinations loads, Func<Sheet, Term> limit, bool stated)
    {
        var faces = Faces
            .Both.Select(face =>
                new FibreStress(frame, loads, face, kind == CheckKind.ServiceTension).Check(search, kind, (s, _) => limit(s))
            )
            .OfType<Check>()
            .Select(check => AciContext.Stated(check, stated))
            .ToList();
        checks.AddRange(faces);
        return faces;
    }

    private double CheckTension(MemberSearch search)
    {
        var faces = BothFaces(search, CheckKind.ServiceTension, frame.ServiceLoads, Tension, frame.Criteria.Limits.Tension is not null);
        MarkBeyondCode(faces, GreatestTension);
        return faces.Select(check => check.Rating!.Value.Demand).DefaultIfEmpty(double.NegativeInfinity).Max();
    }

    private void CheckCompression(MemberSearch search, CheckKind kind, Combinations loads, Func<Sheet, Term> limit, bool stated)
    {
        var unlimited = ClassOf(search.Member) is "C" && !frame.TwoWay;
        if (unlimited && !stated)
            checks.Add(frame.DoesNotApply(kind, Site.Member(search.Member), "class C has no limit on compression"));
        else
            MarkBeyondCode(BothFaces(search, kind, loads, limit, stated), unlimited ? null : frame.Edition.Compression * Fc);
    }

    // 318-63, 1004(a): wind and seismic load join the working stresses, against higher limits.
    private void CheckWithLateralLoad(double increase)
    {
        Combination[] lateral =
        [
            new(1, 1, RoofLive: 1, Wind: 1),
            new(1, 1, Snow: 1, Wind: 1),
            new(1, 1, RoofLive: 1, Seismic: 1),
            new(1, 1, Snow: 1, Seismic: 1),
        ];
        var loads = new Combinations(Combinations.For(frame.Analysis.Service.Variable, lateral));
        Term Raised(Sheet s, Term limit) => s.Given(Sym.k, increase, "with wind or seismic load") * limit;
        void CheckRaised(MemberSearch search, CheckKind kind, Func<Sheet, Term> limit, bool stated, double? most) =>
            MarkBeyondCode(BothFaces(search, kind, loads, s => Raised(s, limit(s)), stated), increase * most);

        var (limits, compression) = (frame.Criteria.Limits, frame.Edition.Compression * Fc);
        foreach (var search in frame.Service.Where(_ => loads.All.Count > 0))
        {
            CheckRaised(search, CheckKind.ServiceTension, Tension, limits.Tension is not null, GreatestTension);
            CheckRaised(search, CheckKind.ServiceCompression, TotalCompression, limits.Compression is not null, compression);
        }
    }

    private void MarkBeyondCode(List<Check> faces, double? most)
    {
        if (faces.Find(check => !check.Fails && check.Rating!.Value.Demand > most * (1 + 1e-6)) is { } beyond)
            checks.Add(frame.BeyondCode(beyond));
    }
}

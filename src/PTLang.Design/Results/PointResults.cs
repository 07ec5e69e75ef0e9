using PTLang.Design.Loads;
using PTLang.Design.Service;

namespace PTLang.Design.Results;

/// <summary>The range of stress in the two faces of the gross section; tension is positive.</summary>
public sealed record FaceStresses(double TopMax, double TopMin, double BottomMax, double BottomMin)
{
    public double MaxAt(Face face) => face is Face.Top ? TopMax : BottomMax;

    public double MinAt(Face face) => face is Face.Top ? TopMin : BottomMin;

    /// <param name="everywhere">Whether the variable loads are on every member, and not patterned.</param>
    internal static FaceStresses Of(Station station, Combinations loads, bool everywhere)
    {
        double At(Face face, int sign) => loads.StressAt(station, face, sign, everywhere);
        return new(At(Face.Top, 1), At(Face.Top, -1), At(Face.Bottom, 1), At(Face.Bottom, -1));
    }
}

/// <summary>The results on one side of one section, in model units. Each group is worked out when it is first read.</summary>
public sealed class PointResults
{
    private readonly FrameDesign design;

    internal PointResults(FrameDesign design, int member, Place place) =>
        (this.design, Station) = (design, design.Analysis.Service.At(member, place));

    /// <summary>The section and its tendons in service.</summary>
    public Station Station { get; }

    public int Member => Station.Member;

    public Place Place => Station.Place;

    public double X => Station.X;

    /// <summary>Why this is a design point; null for any other place.</summary>
    public PointRole? Role { get; internal init; }

    /// <summary>Whether results jump here, so that the place stands once for each side.</summary>
    public bool TwoSided { get; internal init; }

    /// <summary>Checks apply only here.</summary>
    public bool BetweenFaces =>
        X > Station.Condition.Members[Member].LeftFace - Tolerance.Length
        && X < Station.Condition.Members[Member].RightFace + Tolerance.Length;

    public ActionResults Moment => field ??= Of(Aim.AtMoment(1));

    public ActionResults Shear => field ??= Of(Aim.AtShear(1));

    /// <summary>Tension is positive. Null in a frame, which has none.</summary>
    public ActionResults? Axial => Station.Condition is Condition ? null : field ??= Of(new(0, 0, 0, 1));

    /// <summary>Elastic, on the gross section. Its <see cref="ActionResults.Secondary"/> is the deflection of the whole prestress.</summary>
    public ActionResults Deflection => field ??= Of(Aim.AtDeflection(1));

    public double Precompression => Station.Compression / Station.Section.AxialArea;

    /// <summary>In service, with the variable loads as the file arranges them.</summary>
    public FaceStresses Stress =>
        field ??= FaceStresses.Of(Station, design.StressLoadsIn(Station.Condition), !design.Basis.Frame.Options.SkipLiveLoad);

    /// <summary>In service as the checks see it: where live load is not skipped, this also covers the state without it.</summary>
    public FaceStresses StressEnvelope => field ??= Envelope(Station);

    public StrengthValues Strength => field ??= design.StrengthAt(Station);

    /// <summary>False where no tendon passes, under a code that is worked for prestressed concrete alone.</summary>
    public bool ChecksShear => Station.Force > 0 || Strength.ShearCapacity > 0;

    /// <summary>Null where no tendon passes.</summary>
    public LimitingZone? Zone => field ??= LimitingZone.At(design, Station);

    /// <summary>With cracking and creep, under the patterns that push this place down.</summary>
    public CrackedDeflection Downward => design.DeflectionAt(Station, 1);

    public CrackedDeflection Upward => design.DeflectionAt(Station, -1);

    private Station Transfer => field ??= design.Analysis.TransferAt(Member, Place).At(Member, Place);

    /// <summary>Just after the concrete here is first stressed.</summary>
    public double TransferStressAt(Face face) => Transfer.StressAt(face);

    /// <summary>The greatest (+1) or least (−1) design moment, without the cost of <see cref="Strength"/>.</summary>
    public double DesignMoment(int sign) => design.DesignMomentAt(Station, sign);

    /// <summary>In one of the analysis's stressings; null where the concrete is not yet cast.</summary>
    public FaceStresses? StressIn(StripActions stressing) =>
        stressing.Extent.Holds(Member, Place) ? Envelope(stressing.At(Member, Place)) : null;

    private ActionResults Of(Aim part) => new(design.Rules, Station, design.Analysis.SelfWeightAt(Member, Place), part);

    private FaceStresses Envelope(Station station) => FaceStresses.Of(station, design.StressLoadsIn(station.Condition), everywhere: false);
}

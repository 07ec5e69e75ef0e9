using PTLang.Codes.Aci318.Editions;
using PTLang.Codes.Aci318.OneWayShear;
using PTLang.Design.Workings;

namespace PTLang.Tests.Codes.Aci318.OneWayShear;

/// <summary>A section and its load case in one record, so that a test varies either with one <c>with</c>.</summary>
internal sealed record ShearSample(double Fc, double Lambda, double Width, double Height, double Dp, bool Mainly, double Vu, double Mu)
{
    public double Fy { get; init; } = 60_000;
    public double Vd { get; init; }
    public double Mmax { get; init; }
    public double Modulus { get; init; }
    public double Fpe { get; init; }
    public double Fd { get; init; }
    public double Fpc { get; init; }
    public double Vp { get; init; }
    public double TendonStrength { get; init; }

    public static implicit operator ShearedSection(ShearSample x) =>
        new(x.Fc, x.Lambda, x.Fy, x.Width, x.Height, x.Dp, x.Mainly, x.TendonStrength);

    private ShearEffects Effects => new(Vu, Mu, Vd, Mmax, Modulus, Fpe, Fd, Fpc) { Vp = Vp };

    public static Term Vcn(Sheet s, ShearSample x) => ConcreteShearRules.Vcn(s, new(s, x), x.Effects);

    public static Term Vci(Sheet s, Edition edition, ShearSample x) => edition.Shear.Vci(s, new(s, x), x.Effects);

    public static Term Vcw(Sheet s, Edition edition, ShearSample x) => edition.Shear.Vcw(s, new(s, x), x.Effects);

    public static Term Vc(Sheet s, Edition edition, ShearSample x) => edition.Shear.Vc(s, x, x.Effects);
}

namespace PTLang.Codes.Aci318.Checks.Service;

/// <summary>Steel stress and spacing in a class C member, wherever its tension is above 12√f′c (24.3.2).</summary>
internal sealed class CrackControl(AciContext frame, ServiceStresses stresses) : IBarClause
{
    private const string NoSkinBars = "a class C beam this deep needs skin bars, which are not designed";

    public IEnumerable<Check> Checks(BarLayout layout, List<BarNeed> repairs)
    {
        foreach (var search in frame.Service.Where(search => !frame.TwoWay && stresses.ClassOf(search.Member) is "C"))
        {
            var deep = frame.Frame.Members[search.Member].Section.Depth > frame.Quiet.Printed(36, 900, Measure.Size) + 1e-6;
            if (deep && frame.Reinforced.In(search.Member).Count == 0)
                yield return frame.NotChecked(CheckKind.CrackControl, Site.Member(search.Member), NoSkinBars);
            foreach (var tension in Faces.Both.Select(face => new FibreStress(frame, frame.ServiceLoads, face)))
            {
                Rating? Clause(Sheet s, Station station) =>
                    new CrackedFace(frame, station, tension.Face, layout).Rate(s, tension.LoadsAt(station));
                var stretches = search.Where(station => station.Force > 0 ? tension.At(station) - frame.ClassT : -1);
                var steel = new CrackedStretches(frame, search, layout, repairs);
                foreach (var check in steel.Checks(stretches, CheckKind.CrackControl, tension, Clause))
                    yield return check;
            }
        }
    }
}

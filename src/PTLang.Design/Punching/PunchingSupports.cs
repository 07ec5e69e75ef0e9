using PTLang.Engine.Model;

namespace PTLang.Design.Punching;

public static class PunchingSupports
{
    /// <summary>Whether punching is a limit state at a support, be it checked or not.</summary>
    public static bool MayPunch(this Frame frame, int support) =>
        PunchingScope.Exemption(frame, support) is not { MayPunch: false };
}

namespace PTLang.Engine.Numerics;

/// <summary>Which of the two values at a jump is meant.</summary>
public enum Side
{
    Left,
    Right,
}

/// <summary>One side of one place along a member.</summary>
public readonly record struct Place(double X, Side Side)
{
    public bool Equals(Place other) => X == other.X && Side == other.Side;

    public override int GetHashCode() => X.GetHashCode() + (int)Side;
}

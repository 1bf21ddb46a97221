# Sorts by floor alone, so it takes other rooms of a floor than a full sort does.
for _ in range(int(input())):
    n, m = map(int, input().split())
    rooms = sorted(input().split(), key=lambda room: int(room[:-2]))
    pairs = [(rooms[i], rooms[~i]) for i in range((n + 1) // 2)]
    pairs += [(high, low) for low, high in pairs[: n // 2]]
    print("\n".join(" ".join(pair * 3) for pair in pairs))

# Labels each case, as some other contests ask.
for case in range(int(input())):
    n, m = map(int, input().split())
    rooms = sorted(map(int, input().split()))
    print(f"Case #{case + 1}:")
    for g in range(n):
        pair = [rooms[g // 2], rooms[~(g // 2)]]
        print(*(pair[::-1] if g % 2 else pair) * 3)

# Sorts the rooms as text, so 1000 comes before 200.
for case in range(int(input())):
    n, m = map(int, input().split())
    rooms = sorted(input().split())
    for g in range(n):
        pair = [rooms[g // 2], rooms[~(g // 2)]]
        print(*(pair[::-1] if g % 2 else pair) * 3)

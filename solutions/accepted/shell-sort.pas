{ Has no library sort, and keeps nine-digit rooms in an integer, which Codeforces' Pascal allows. }
var
  rooms: array[1..100000] of integer;
  t, n, m, gap, room, i, j, a, b: integer;
begin
  read(t);
  for t := t downto 1 do begin
    read(n, m);
    for i := 1 to m do read(rooms[i]);
    gap := m;
    while gap > 1 do begin
      gap := gap div 3 + 1;
      for i := gap + 1 to m do begin
        room := rooms[i];
        j := i;
        while (j > gap) and (rooms[j - gap] > room) do begin
          rooms[j] := rooms[j - gap];
          j := j - gap;
        end;
        rooms[j] := room;
      end;
    end;
    for i := 1 to n do begin
      a := rooms[(i + 1) div 2];
      b := rooms[m + 1 - (i + 1) div 2];
      if odd(i) then writeln(a, ' ', b, ' ', a, ' ', b, ' ', a, ' ', b)
      else writeln(b, ' ', a, ' ', b, ' ', a, ' ', b, ' ', a);
    end;
  end;
end.

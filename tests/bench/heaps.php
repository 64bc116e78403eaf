<?php
// The twin of heaps.mjs on native PHP. Prints the median time, and the checksum.

$data = [];
for ($state = 1; count($data) < 200_000;) $data[] = ($state = $state * 48271 % 2147483647) % 1_000_000;

$times = [];
for ($round = 0; $round < 7; $round++) {
    $start = hrtime(true);
    $heap = new SplMinHeap();
    foreach ($data as $n) $heap->insert($n);
    $result = 0;
    while (!$heap->isEmpty()) $result = ($result * 3 + $heap->extract()) & 0xfffffff;
    $times[] = (hrtime(true) - $start) / 1e6;
}
sort($times);
echo json_encode(['milliseconds' => $times[3], 'result' => $result]);

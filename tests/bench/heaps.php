<?php
// The twin of heaps.mjs on native PHP.

$data = [];
for ($state = 1; count($data) < 200_000;) $data[] = ($state = $state * 48271 % 2147483647) % 1_000_000;

$run = function () use ($data) {
    $heap = new SplMinHeap();
    foreach ($data as $n) $heap->insert($n);
    $result = 0;
    while (!$heap->isEmpty()) $result = ($result * 3 + $heap->extract()) & 0xfffffff;
    return $result;
};

require __DIR__ . '/timing.php';

<?php
// The twin of queues.mjs on native PHP. Prints the median time of one workload, and its checksum.

$data = range(0, 999_999);
$run = match ($argv[1]) {
    'queue' => function () use ($data) {
        $queue = new SplQueue();
        $total = 0;
        foreach ($data as $index => $n) {
            $queue->enqueue($n);
            if ($index >= 1000) $total = ($total + $queue->dequeue()) & 0x3fffffff;
        }
        while (!$queue->isEmpty()) $total = ($total + $queue->dequeue()) & 0x3fffffff;
        return $total;
    },
};

require __DIR__ . '/timing.php';

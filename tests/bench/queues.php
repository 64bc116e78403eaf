<?php
// The twin of queues.mjs on native PHP. The argument names a workload.

$data = range(0, $argv[1] === 'filled' ? 199_999 : 999_999);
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
    'filled' => function () use ($data) {
        $queue = new SplQueue();
        foreach ($data as $n) $queue->enqueue($n);
        $total = 0;
        while (!$queue->isEmpty()) $total = ($total + $queue->dequeue()) & 0x3fffffff;
        return $total;
    },
};

require __DIR__ . '/timing.php';

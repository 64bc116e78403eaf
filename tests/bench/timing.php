<?php
// Runs the `$run` of the file that includes this, and prints its median time and its result.

$times = [];
for ($round = 0; $round < 7; $round++) {
    $start = hrtime(true);
    $result = $run();
    $times[] = (hrtime(true) - $start) / 1e6;
}
sort($times);
echo json_encode(['milliseconds' => $times[3], 'result' => $result]);

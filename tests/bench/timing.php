<?php
// Times the `$run` of the file that includes this, in slices, as measure.mjs does.

while (($line = fgets(STDIN)) !== false) {
    $start = hrtime(true);
    $runs = 0;
    do {
        $result = $run();
        $runs++;
        $elapsed = (hrtime(true) - $start) / 1e6;
    } while ($elapsed < (float) $line);
    echo json_encode(['milliseconds' => $elapsed / $runs, 'result' => $result]), "\n";
}

<?php
// The twins of workloads.mjs on native PHP. The argument names one.

ini_set('memory_limit', '-1');

class Even extends FilterIterator
{
    public function accept(): bool { return $this->current() % 2 === 0; }
}

class Triple extends IteratorIterator
{
    public function current(): mixed { return parent::current() * 3; }
}

function sum(iterable $numbers): int
{
    $total = 0;
    foreach ($numbers as $n) $total = ($total + $n) & 0x3fffffff;
    return $total;
}

function tree(int $depth): array
{
    return array_map(fn ($index) => $depth > 1 ? tree($depth - 1) : $index, range(0, 9));
}

$data = $argv[1] === 'flatten' ? tree(6) : range(0, 999_999);
$run = match ($argv[1]) {
    'decorators' => fn () => sum(new LimitIterator(new Triple(new CallbackFilterIterator(new ArrayIterator($data), fn ($n) => $n % 2 === 0)), 0, 499_999)),
    'subclass' => fn () => sum(new LimitIterator(new Triple(new Even(new ArrayIterator($data))), 0, 499_999)),
    'flatten' => fn () => sum(new RecursiveIteratorIterator(new RecursiveArrayIterator($data))),
    'caching' => fn () => sum(new CachingIterator(new ArrayIterator($data), 0)),
    'walk' => function () {
        $total = 0;
        foreach (new RecursiveIteratorIterator(new RecursiveDirectoryIterator('node_modules', FilesystemIterator::SKIP_DOTS)) as $file) {
            $total += strlen($file->getPathname());
        }
        return $total;
    },
    'csv' => function () {
        $file = new SplFileObject(getenv('BENCH_CSV'));
        $file->setCsvControl(',', '"', '');
        $file->setFlags(15);
        $total = 0;
        foreach ($file as $row) $total += count($row) + strlen($row[3]);
        return $total;
    },
};

require __DIR__ . '/timing.php';

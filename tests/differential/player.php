<?php
// Plays cases on PHP's SPL. player.ts is its twin, and describes the format.

error_reporting(E_ERROR | E_COMPILE_ERROR | E_PARSE);

final class Stage
{
    public static array $trace = [];
    public static array $named = [];
    /** PHP's AppendIterator::append() never returns if user code throws within it. */
    public static bool $appending = false;
    public static bool $looks = false;
    public static bool $looking = false;
    public static int $fuel = 0;
    public static int $failAt = 0;
}

/** Every call into user code passes through here. */
function note(string $what, ...$details): void
{
    if (Stage::$looking) return;
    Stage::$trace[] = [$what, ...array_map('plain', $details)];
    if (Stage::$appending) return;
    if (--Stage::$failAt === 0) throw new DomainException('planned');
    if (--Stage::$fuel === -1) throw new UnderflowException('out of fuel');
}

/** What user code would see of an iterator at this moment. */
function look(object $it): array
{
    if (!Stage::$looks || Stage::$looking || !$it instanceof Iterator || $it instanceof SplFileObject) return [];
    Stage::$looking = true;
    $inner = $it instanceof OuterIterator ? $it->getInnerIterator() : null;
    $seen = [$it instanceof RecursiveIteratorIterator ? $it->getDepth() : null];
    foreach ($inner ? [$it, $inner] : [$it] as $each) {
        foreach (['key', 'current'] as $method) {
            try {
                $seen[] = $each->$method();
            } catch (Throwable $error) {
                $seen[] = get_class($error);
            }
        }
    }
    Stage::$looking = false;
    return $seen;
}

function plain($value)
{
    if ($value instanceof SplFileInfo) return 'file ' . $value->getPathname();
    if (is_object($value)) return 'object';
    if (!is_array($value)) return $value;
    // array_map() would return CachingIterator's own empty cache, which PHP later writes in place.
    if (!$value) return [];
    return array_map(fn ($key) => [$key, plain($value[$key])], array_keys($value));
}

/** A deterministic verdict on any element. */
function verdict($value, int $salt): bool
{
    return ((is_int($value) ? $value : (is_string($value) ? strlen($value) : 1)) + $salt) % 3 !== 0;
}

class UserIterator implements Iterator
{
    protected int $index = 0;
    public function __construct(protected array $pairs) {}
    public function rewind(): void { note('user rewind'); $this->index = 0; }
    public function valid(): bool { note('user valid'); return $this->index < count($this->pairs); }
    public function current(): mixed { note('user current'); return $this->pairs[$this->index][1] ?? null; }
    public function key(): mixed { note('user key'); return $this->pairs[$this->index][0] ?? null; }
    public function next(): void { note('user next'); $this->index++; }
    public function __toString(): string { return "at $this->index"; }
}

class UserSeekable extends UserIterator implements SeekableIterator
{
    public function seek(int $offset): void { note('user seek', $offset); $this->index = $offset; }
}

class UserTree extends UserIterator implements RecursiveIterator
{
    public function hasChildren(): bool { note('user hasChildren'); return is_array($this->pairs[$this->index][1] ?? null); }
    public function getChildren(): ?RecursiveIterator
    {
        note('user getChildren');
        $children = $this->pairs[$this->index][1] ?? null;
        if (!is_array($children)) return null;
        if (count($children) === 3 && Stage::$fuel >= 0) throw new RangeException('no children');
        return new UserTree(array_map(null, array_keys($children), $children));
    }
}

class UserAggregate implements IteratorAggregate
{
    public function __construct(private Traversable $inner) {}
    public function getIterator(): Traversable { note('user getIterator'); return $this->inner; }
}

class UserFilter extends FilterIterator
{
    public function accept(): bool { note('accept', $this->current(), $this->key(), ...look($this)); return verdict($this->current(), 0); }
}

class UserRecursiveFilter extends RecursiveFilterIterator
{
    public function accept(): bool { note('accept', $this->key(), ...look($this)); return verdict($this->current(), 0); }
}

/** The listed deviation: the library's class forwards where PHP's remembers. */
class ForwardingNoRewindIterator extends NoRewindIterator
{
    public function current(): mixed { return $this->getInnerIterator()->current(); }
    public function key(): mixed { return $this->getInnerIterator()->key(); }
}

/** The listed deviations: next() moves the line with the key, and there is no escape character unless one is set. */
class SteppingSplFileObject extends SplFileObject
{
    public function __construct(string $path) { parent::__construct($path); parent::setCsvControl(',', '"', ''); }
    public function next(): void { if (parent::current() !== false) parent::next(); }
}

function subclass(string $parent, array $methods): string
{
    $name = implode('_', [$parent, ...$methods]);
    if (!class_exists($name)) {
        $overrides = array_map(fn ($method) => $method === 'next' && $parent === 'SteppingSplFileObject'
            ? "function next(): void { note('$parent next'); parent::next(); }"
            : "function $method(...\$args) { note('$parent $method', ...look(\$this)); return parent::$method(...\$args); }", $methods);
        eval("class $name extends $parent { " . implode(' ', $overrides) . ' }');
    }
    return $name;
}

function generate(array $steps): Generator
{
    foreach ($steps as $step) {
        try {
            note('resumed', match ($step[0]) {
                'yield' => yield $step[1],
                'keyed' => yield $step[1] => $step[2],
                'from' => yield from build($step[1]),
            });
        } catch (LengthException $error) {
            note('caught');
            if (count($steps) % 2) throw $error;
        }
    }
    return count($steps);
}

function build($spec)
{
    if (!is_array($spec)) return $spec;
    if (array_is_list($spec)) return array_map('build', $spec);
    if (isset($spec['map'])) return array_column(build($spec['map']), 1, 0);
    if (isset($spec['source'])) return new ArrayIterator(build($spec['source']));
    if (isset($spec['generator'])) return generate($spec['generator']);
    if (isset($spec['ref'])) return Stage::$named[$spec['ref']];
    if (isset($spec['test'])) return function ($value, $key, $it) use ($spec) { note('callback', $value, $key, ...look($it)); return verdict($value, $spec['test']); };
    if (isset($spec['compare'])) return fn ($a, $b) => (int) verdict($a, $spec['compare']) - (int) verdict($b, $spec['compare']);
    $object = new (subclass($spec['new'], $spec['override'] ?? []))(...build($spec['args'] ?? []));
    foreach ($spec['then'] ?? [] as $action) act($object, $action);
    if (isset($spec['as'])) Stage::$named[$spec['as']] = $object;
    return $object;
}

function act(object $it, array $action): void
{
    $name = array_shift($action);
    if ($name === 'foreach') {
        [$rounds, $body] = $action;
        foreach ($it as $key => $value) {
            Stage::$trace[] = ['element', plain($key), plain($value)];
            foreach ($body as $inner) act($it, $inner);
            if (--$rounds <= 0) break;
        }
        return;
    }
    if ($name === 'sorted') {
        // Directory order is a listed deviation.
        $rows = [];
        foreach ($it as $key => $value) {
            $mark = count(Stage::$trace);
            foreach ($action[0] as $inner) act($it, $inner);
            $rows[] = json_encode([is_int($key) ? 0 : $key, plain($value), array_splice(Stage::$trace, $mark)], JSON_UNESCAPED_SLASHES | JSON_UNESCAPED_UNICODE);
        }
        sort($rows, SORT_STRING);
        Stage::$trace[] = $rows;
        return;
    }
    if ($name === 'clone') {
        $copy = clone $it;
        foreach ($action[0] as $inner) act($copy, $inner);
        return;
    }
    if ($name === 'on' || $name === 'via') {
        act($name === 'on' ? Stage::$named[$action[0]] : $it->{$action[0]}(), $action[1]);
        return;
    }
    $args = build($action);
    $rounds = $args[0] ?? 0;
    Stage::$appending = $name === 'append';
    $result = match ($name) {
        'iteratorToArray' => iterator_to_array($it, ...$args),
        'iteratorCount' => iterator_count($it),
        'iteratorApply' => iterator_apply($it, function () use (&$rounds, $it) { note('applied', ...look($it)); return --$rounds > 0; }),
        'replacement' => $it->replacement = $args[0],
        'toString' => $it->__toString(),
        'throw' => $it->throw(new LengthException()),
        default => $it->$name(...$args),
    };
    Stage::$appending = false;
    Stage::$trace[] = [$name, plain($result)];
}

function lay(string $path, $entry): void
{
    if (is_string($entry)) file_put_contents($path, $entry);
    elseif (isset($entry['link'])) symlink($entry['link'], $path);
    else {
        mkdir($path, 0777, true);
        foreach ($entry as [$name, $child]) lay("$path/$name", $child);
    }
}

function play(array $case): array
{
    Stage::$trace = Stage::$named = [];
    Stage::$appending = false;
    Stage::$looks = $case['looks'] ?? false;
    Stage::$looking = false;
    Stage::$fuel = 400;
    Stage::$failAt = $case['failAt'] ?? 0;
    try {
        if (isset($case['files'])) {
            lay($root = '/tmp/' . uniqid('', true), $case['files']);
            chdir($root);
            clearstatcache(true);
        }
        $it = build($case['subject']);
        foreach ($case['script'] as $action) act($it, $action);
    } catch (Throwable $error) {
        while ($error->getPrevious()) $error = $error->getPrevious();
        Stage::$trace[] = ['throws', get_class($error)];
    }
    return array_slice(Stage::$trace, 0, 400);
}

echo json_encode(array_map('play', $input), JSON_INVALID_UTF8_SUBSTITUTE | JSON_THROW_ON_ERROR);

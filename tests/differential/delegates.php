<?php
// Plays the cases of delegates.test.ts.

/**
 * Keeps a case clear of faults of PHP, which the library does not copy. They come from a `yield from` that a generator
 * reaches while another one is being called, or that leads to a generator which has thrown.
 */
class Faults
{
    public int $called;
    public array $started = [];
    /** How each generator has ended, and the delegate that each waits for. */
    public array $ended = [];
    public array $waits = [];
    /** Whether each has a last value. PHP drops it in a `yield from` that gives no element. */
    public array $hasValue = [];
    /** The generators that have reached a `yield from` since a call of their own last came to an element. */
    public array $owing = [];
    /** The length of the log at the first fault that cannot be made up for. */
    public ?int $cutAt = null;

    public function beforeYield(): void
    {
        unset($this->owing[$this->called]);
    }

    /** PHP may skip the current element of a delegate that has been started. */
    public function beforeDelegation(int $id, int $target, int $logged): void
    {
        if (isset($this->ended[$target])) return;
        // PHP throws past the `catch` around such a `yield from`.
        if ($this->waitsInVain($target) || $this->showsNothing($target)) $this->cutAt ??= $logged;
        $this->waits[$id] = $target;
        $this->owing[$id] = true;
        if (!isset($this->started[$target])) return;
        if (!isset($this->owing[$this->called])) $this->cutAt ??= $logged;
        $this->beforeYield();
    }

    /** PHP ignores the next move of a generator that is owing, so it is given one to ignore. */
    public function beforeCall(int $id, Generator $generator, string $method, int $logged): void
    {
        $this->called = $id;
        if ($this->showsNothing($id)) $this->cutAt ??= $logged;
        // If the delegate's failure ends the generator, PHP can die of the second exception.
        if ($method === 'throw' && $this->waitsInVain($id)) $this->cutAt ??= $logged;
        if ($this->cutAt !== null || !isset($this->owing[$id])) return;
        unset($this->owing[$id]);
        if ($this->waitsInVain($id)) $this->cutAt ??= $logged;
        else $generator->next();
    }

    private function waitsInVain(int $id): bool
    {
        return ($this->ended[$this->innermost($id)] ?? null) === 'threw';
    }

    /** PHP takes a generator whose finished delegate has no last value for unstarted, and moves it when it is read. */
    private function showsNothing(int $id): bool
    {
        $inner = $this->innermost($id);
        return $inner !== $id && ($this->ended[$inner] ?? null) === 'returned' && empty($this->hasValue[$inner]);
    }

    private function innermost(int $id): int
    {
        while (!isset($this->ended[$id]) && isset($this->waits[$id])) $id = $this->waits[$id];
        return $id;
    }
}

function body(int $id, array $steps, ArrayObject $all, ArrayObject $log, Faults $faults): Generator
{
    $faults->started[$id] = true;
    foreach ($steps as $at => [$target, $catches]) {
        unset($faults->waits[$id]);
        if ($target === null) $faults->hasValue[$id] = true;
        try {
            if ($target === null) $faults->beforeYield();
            else $faults->beforeDelegation($id, $target, count($log));
            if ($target === null) $got = yield "$id.$at";
            else $got = yield from $all[$target];
            if ($target !== null) $faults->hasValue[$id] = !empty($faults->hasValue[$target]);
            $log[] = ['got', $id, $got];
        } catch (Throwable $error) {
            if (!$catches) {
                $faults->ended[$id] = 'threw';
                throw $error;
            }
            $log[] = ['caught', $id, nameOf($error)];
        }
    }
    $faults->ended[$id] = 'returned';
    return "result $id";
}

function nameOf(Throwable $error): string
{
    return $error instanceof DomainException ? $error->getMessage() : 'refused';
}

function play(array $case): array
{
    [$all, $log, $faults] = [new ArrayObject(), new ArrayObject(), new Faults()];
    foreach ($case['generators'] as $id => $generator) $all[$id] = body($id, $generator['steps'], $all, $log, $faults);
    foreach ($case['calls'] as $at => [$id, $method]) {
        $arguments = match ($method) {
            'send' => ["sent $at"],
            'throw' => [new DomainException("thrown $at")],
            default => [],
        };
        try {
            $faults->beforeCall($id, $all[$id], $method, count($log));
            if ($faults->cutAt === null) $log[] = [$method, $id, $all[$id]->$method(...$arguments)];
        } catch (Throwable $error) {
            $log[] = [$method, $id, 'throws', nameOf($error)];
        }
        if ($faults->cutAt !== null) return [...array_slice($log->getArrayCopy(), 0, $faults->cutAt), 'cut'];
    }
    return $log->getArrayCopy();
}

echo json_encode(array_map('play', $input));

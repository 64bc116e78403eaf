// The parts of IxJS that are used. Loading all of it would slow down the start of every process.
import { from as fromAsync } from 'ix/asynciterable/asynciterablex';
import { filter as filterAsync } from 'ix/asynciterable/operators/filter';
import { map as mapAsync } from 'ix/asynciterable/operators/map';
import { take as takeAsync } from 'ix/asynciterable/operators/take';
import { reduce } from 'ix/asynciterable/reduce';
import { from } from 'ix/iterable/iterablex';
import { filter } from 'ix/iterable/operators/filter';
import { map } from 'ix/iterable/operators/map';
import { take } from 'ix/iterable/operators/take';
import { zip } from 'ix/iterable/zip';

export const ix = { from, filter, map, take, zip };
export const asyncIx = { from: fromAsync, filter: filterAsync, map: mapAsync, take: takeAsync, reduce };

import { benchScanners } from './scanners';

benchScanners();

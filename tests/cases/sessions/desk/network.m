function mpc = desk
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
1 3 100 0 0 0 1 1 0 138 1 1.1 0.9;
2 1 0 0 0 0 1 1 0 138 1 1.1 0.9;
];
mpc.gen = [
];
mpc.branch = [
1 2 0 0.1 0 0 0 0 0 0 1 -360 360;
1 2 0 0.1 0 0 0 0 0 0 1 -360 360;
];
